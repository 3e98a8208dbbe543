#!/usr/bin/env node
import { existsSync } from "node:fs";
import path from "node:path";

const root = path.dirname(import.meta.dirname);
process.env.DENKI_APP_ROOT = root;
process.env.NEXT_TELEMETRY_DISABLED = "1";

// An installed package holds only the build. A checkout runs its sources, and first gets itself ready.
if (existsSync(path.join(root, "lib/cli/main.ts"))) {
  const { prepareCheckout } = await import("../scripts/prepare-checkout.js");
  await prepareCheckout(process.argv.slice(2));
  await import("../lib/cli/main.ts");
} else {
  await import("../dist/cli/main.js");
}
