import { existsSync, readFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";

/** After a crash the id may be a zombie's, or by now another program's. Linux can tell; elsewhere it is trusted. */
export function isRunning(pid: number, program = ""): boolean {
  if (!(pid > 0)) return false;
  try {
    if (!existsSync("/proc/self")) return process.kill(pid, 0);
    const commandLine = readFileSync(`/proc/${pid}/cmdline`, "utf8");
    return commandLine !== "" && commandLine.includes(program);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** The preferred loopback port if nothing listens on it, else any free one. */
export function freePort(preferred = 0): Promise<number> {
  return new Promise((resolve, reject) => {
    const server = createServer();
    server.once("error", (error) => (preferred ? resolve(freePort()) : reject(error)));
    server.listen(preferred, "127.0.0.1", () => {
      const { port } = server.address() as AddressInfo;
      server.close(() => resolve(port));
    });
  });
}
