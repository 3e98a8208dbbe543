import { buildIfNeeded, isBuiltFrom } from "./build.js";
import { cachedCommands } from "./bundle-commands.js";
import { installIfNeeded } from "./install.js";
import { inRoot } from "./run.js";
import { hashSources } from "./sources.js";

const SERVING_COMMANDS = ["serve", "demo"];
const FLAGS_THAT_SERVE_NO_BUILD = ["--help", "-h", "--dev", "--fill-only"];

/** Installs and builds what the command needs, and gives the folder of commands that match the sources. */
export async function prepareCheckout(args) {
  await installIfNeeded();
  if (SERVING_COMMANDS.includes(args[0]) && !args.some((arg) => FLAGS_THAT_SERVE_NO_BUILD.includes(arg))) {
    await buildIfNeeded();
  }
  const sources = hashSources();
  return isBuiltFrom(sources) ? inRoot("dist/cli") : cachedCommands(sources);
}
