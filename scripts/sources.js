import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { inRoot, ROOT } from "./run.js";

const SOURCE_FOLDERS = ["app", "components", "db", "lib", "public", "scripts"];

/** Changes with anything that a build is made from. */
export function hashSources() {
  const nested = SOURCE_FOLDERS.filter((folder) => existsSync(inRoot(folder))).flatMap((folder) =>
    readdirSync(inRoot(folder), { recursive: true }).map((file) => path.join(folder, file)),
  );
  const atRoot = readdirSync(ROOT).filter((file) => /(?<!\.d)\.(ts|mjs|json)$/.test(file));
  const hash = createHash("sha256");
  for (const file of [...nested, ...atRoot].sort()) {
    if (statSync(inRoot(file)).isFile()) hash.update(file).update(readFileSync(inRoot(file)));
  }
  return hash.digest("hex");
}
