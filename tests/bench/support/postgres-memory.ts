import { readFileSync } from "node:fs";
import { serverPid } from "@/db/embedded/server";

/** Looking takes some milliseconds of the cores that are being measured. */
const LOOK_EVERY_MS = 500;

/** Empty for a process that has just ended, and where there is no /proc. */
function readProc(file: string): string {
  try {
    return readFileSync(`/proc/${file}`, "utf8");
  } catch {
    return "";
  }
}

/**
 * Gives the function that ends the watch, and tells the peak in MB of all the server's processes together. It adds
 * proportional set sizes, so that shared buffers count once.
 */
export function watchPostgresMemory(dataDir: string): () => number | undefined {
  const pid = serverPid(dataDir);
  let peakKb = 0;
  function look(): void {
    const pids = [pid, ...(readProc(`${pid}/task/${pid}/children`).match(/\d+/g) ?? [])];
    const sizesKb = pids.map((each) => Number(/^Pss: +(\d+)/m.exec(readProc(`${each}/smaps_rollup`))?.[1] ?? 0));
    peakKb = Math.max(
      peakKb,
      sizesKb.reduce((sum, kb) => sum + kb),
    );
  }
  const timer = setInterval(look, LOOK_EVERY_MS);
  return () => {
    clearInterval(timer);
    look();
    return peakKb >> 10 || undefined;
  };
}
