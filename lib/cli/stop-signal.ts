/** Aborts when the process is asked to stop. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  for (const event of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(event, () => controller.abort());
  return controller.signal;
}
