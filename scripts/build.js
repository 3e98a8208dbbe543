import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { installIfNeeded } from "./install.js";
import { inRoot, ROOT, runOrExit } from "./run.js";

const SOURCE_FOLDERS = ["app", "components", "db", "lib", "messages", "public"];
const STAMP = "dist/sources.sha256";

function hashSources() {
  const nested = SOURCE_FOLDERS.filter((folder) => existsSync(inRoot(folder))).flatMap((folder) =>
    readdirSync(inRoot(folder), { recursive: true }).map((file) => path.join(folder, file)),
  );
  const atRoot = readdirSync(ROOT).filter((file) => /(?<!\.d)\.(ts|mjs|json)$/.test(file));
  const hash = createHash("sha256");
  for (const file of [...nested, ...atRoot, "scripts/build.js"].sort()) {
    if (statSync(inRoot(file)).isFile()) hash.update(file).update(readFileSync(inRoot(file)));
  }
  return hash.digest("hex");
}

/** Turbopack is several times faster, but its output needs symbolic links, which a package cannot hold. */
async function buildWeb(isRelease) {
  const next = inRoot("node_modules/next/dist/bin/next");
  await runOrExit(process.execPath, [next, "build", ...(isRelease ? ["--webpack"] : [])], {
    NEXT_TELEMETRY_DISABLED: "1",
    NODE_ENV: "production",
  });
  rmSync(inRoot("dist"), { recursive: true, force: true });
  mkdirSync(inRoot("dist/web"), { recursive: true });
  // Next's copy of the dependencies is left behind: the installed ones suit the machine that the portal runs on.
  for (const part of ["server.js", ".next"]) renameSync(inRoot(".next/standalone", part), inRoot("dist/web", part));
  if (!isRelease) symlinkSync("../../node_modules", inRoot("dist/web/node_modules"));
  cpSync(inRoot(".next/static"), inRoot("dist/web/.next/static"), { recursive: true });
  if (existsSync(inRoot("public"))) cpSync(inRoot("public"), inRoot("dist/web/public"), { recursive: true });
}

async function buildCommands() {
  const esbuild = await import("esbuild");
  await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: ["lib/cli/main.ts"],
    outdir: "dist/cli",
    bundle: true,
    splitting: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
  });
}

export async function build({ isRelease }) {
  await installIfNeeded();
  const sources = hashSources();
  console.error("Building the portal…");
  await buildWeb(isRelease);
  await buildCommands();
  writeFileSync(inRoot(STAMP), sources);
}

export async function buildIfNeeded() {
  const isCurrent = existsSync(inRoot(STAMP)) && readFileSync(inRoot(STAMP), "utf8") === hashSources();
  if (!isCurrent) await build({ isRelease: false });
}

if (process.argv[1] === import.meta.filename) {
  await (process.argv.includes("--release") ? build({ isRelease: true }) : buildIfNeeded());
}
