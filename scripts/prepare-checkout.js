import { buildIfNeeded } from "./build.js";
import { installIfNeeded } from "./install.js";
import { inRoot } from "./run.js";

const SERVING_COMMANDS = ["serve", "demo"];
const FLAGS_THAT_SERVE_NO_BUILD = ["--help", "-h", "--dev", "--fill-only"];

/** Installs and builds what the command needs, and lets Node import TypeScript. */
export async function prepareCheckout(args) {
  await installIfNeeded();
  if (SERVING_COMMANDS.includes(args[0]) && !args.some((arg) => FLAGS_THAT_SERVE_NO_BUILD.includes(arg))) {
    await buildIfNeeded();
  }
  const { register } = await import("tsx/esm/api");
  register({ tsconfig: inRoot("tsconfig.json") });
}
