import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";

export const ROOT = path.dirname(import.meta.dirname);

export const inRoot = (...parts) => path.join(ROOT, ...parts);

/** Runs a program in the checkout and ends this process if it fails. Its output is progress, so it goes to stderr. */
export async function runOrExit(program, args, env = {}) {
  const child = spawn(program, args, { cwd: ROOT, stdio: ["ignore", 2, 2], env: { ...process.env, ...env } });
  const [code] = await once(child, "exit");
  if (code !== 0) process.exit(code ?? 1);
}
