#!/usr/bin/env node
import { existsSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";

const root = path.dirname(import.meta.dirname);
process.env.DENKI_APP_ROOT = root;
process.env.NEXT_TELEMETRY_DISABLED = "1";

// An installed package holds only the build. A checkout first gets itself ready.
let commands = path.join(root, "dist/cli");
if (existsSync(path.join(root, "lib/cli/main.ts"))) {
  const { prepareCheckout } = await import("../scripts/prepare-checkout.js");
  commands = await prepareCheckout(process.argv.slice(2));
}
await import(pathToFileURL(path.join(commands, "main.js")).href);
