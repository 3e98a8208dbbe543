/** Aborts when the process is asked to stop, or when the process that forked it has died. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  for (const event of ["SIGINT", "SIGTERM", "SIGHUP", "disconnect"]) process.on(event, () => controller.abort());
  // Listening for "disconnect" would otherwise keep a forked process alive.
  process.channel?.unref();
  return controller.signal;
}
