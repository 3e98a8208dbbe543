import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { bundleCommands } from "./bundle-commands.js";
import { installIfNeeded } from "./install.js";
import { inRoot, runOrExit } from "./run.js";
import { hashSources } from "./sources.js";

const STAMP = inRoot("dist/sources.sha256");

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

export async function build({ isRelease }) {
  await installIfNeeded();
  const sources = hashSources();
  console.error("Building the portal…");
  await buildWeb(isRelease);
  await bundleCommands("dist/cli");
  writeFileSync(STAMP, sources);
}

export const isBuiltFrom = (sourcesHash) => existsSync(STAMP) && readFileSync(STAMP, "utf8") === sourcesHash;

export async function buildIfNeeded() {
  if (!isBuiltFrom(hashSources())) await build({ isRelease: false });
}

if (process.argv[1] === import.meta.filename) {
  await (process.argv.includes("--release") ? build({ isRelease: true }) : buildIfNeeded());
}
