import { existsSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { inRoot, ROOT } from "./run.js";

const CACHE = inRoot("node_modules/.cache/denki-portal");
const KEPT_MS = 7 * 86_400_000;

export async function bundleCommands(outdir) {
  const esbuild = await import("esbuild");
  await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: { main: "lib/cli/main.ts", "draw-pdf": "lib/formats/pdf/draw-pdf.tsx" },
    outdir,
    bundle: true,
    splitting: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
  });
}

/** The commands alone, which take a second to bundle where the pages take a minute. Gives their folder. */
export async function cachedCommands(sourcesHash) {
  const folder = path.join(CACHE, sourcesHash);
  if (existsSync(folder)) return folder;
  // It gets its name only when whole, since several commands may start at once.
  const draft = `${folder}.${process.pid}`;
  await bundleCommands(draft);
  writeFileSync(path.join(draft, "package.json"), JSON.stringify({ type: "module" }));
  try {
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true });
    if (!existsSync(folder)) throw error;
  }
  for (const other of readdirSync(CACHE).map((name) => path.join(CACHE, name))) {
    const madeAt = statSync(other, { throwIfNoEntry: false })?.mtimeMs;
    if (madeAt < Date.now() - KEPT_MS) rmSync(other, { recursive: true, force: true });
  }
  return folder;
}
