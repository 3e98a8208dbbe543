import { existsSync, readFileSync } from "node:fs";
import { inRoot, runOrExit } from "./run.js";

const packagesIn = (lockfile) => (existsSync(lockfile) ? JSON.parse(readFileSync(lockfile, "utf8")).packages : {});

function isInstalled() {
  const installed = packagesIn(inRoot("node_modules/.package-lock.json"));
  return Object.entries(packagesIn(inRoot("package-lock.json"))).every(
    ([folder, wanted]) =>
      folder === "" || wanted.optional || wanted.devOptional || installed[folder]?.version === wanted.version,
  );
}

export async function installIfNeeded() {
  if (isInstalled()) return;
  console.error("Installing dependencies…");
  // No dependency needs its install script, and NODE_ENV=production must not leave out the build's tools.
  const flags = ["--include=dev", "--ignore-scripts", "--no-save", "--no-audit", "--no-fund", "--loglevel=error"];
  await runOrExit("npm", ["install", ...flags]);
}
