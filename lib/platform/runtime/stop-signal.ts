const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Aborts when the process is asked to stop. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  for (const event of STOP_SIGNALS) process.on(event, () => controller.abort());
  return controller.signal;
}

/**
 * Has a signal that would end the process at once wait for `tidy`. One that `stopSignal` listens for is left to its
 * owner, and a second signal does not wait.
 */
export function beforeBeingStopped(tidy: () => Promise<unknown>): void {
  for (const event of STOP_SIGNALS) {
    process.once(event, () => {
      if (process.listenerCount(event) > 0) return;
      const end = (): boolean => process.removeAllListeners(event).kill(process.pid, event);
      tidy().then(end, end);
    });
  }
}
