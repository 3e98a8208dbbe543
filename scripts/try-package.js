// Packs the portal, installs the package in an empty folder, starts it and asks it for a page.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { ROOT } from "./run.js";

const folder = mkdtempSync(path.join(tmpdir(), "denki-package-"));
chmodSync(folder, 0o755);
const npm = (cwd, ...args) => execFileSync("npm", [...args, "--loglevel=error"], { cwd, stdio: ["ignore", 2, 2] });

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

async function serve() {
  const port = await freePort();
  const env = { PATH: process.env.PATH, PORT: String(port) };
  const portal = spawn("node_modules/.bin/denki-portal", ["serve"], { cwd: folder, env, stdio: ["ignore", "pipe", 2] });
  const exited = once(portal, "exit");
  try {
    const [printed] = await Promise.race([once(portal.stdout, "data"), exited]);
    const [link] = /http\S+\?token=\S+/.exec(String(printed)) ?? assert.fail("It printed no set-up link");
    const page = await fetch(link.replace("localhost", "127.0.0.1"));
    assert.equal(page.status, 200);
    const [script] = /\/_next\/static\/[^"]+\.js/.exec(await page.text()) ?? assert.fail("The page has no script");
    assert.equal((await fetch(`http://127.0.0.1:${port}${script}`)).status, 200);
  } finally {
    portal.kill();
    assert.deepEqual(await exited, [0, null]);
  }
  assert.ok(!existsSync(path.join(folder, "data/postgres/postmaster.pid")), "PostgreSQL was left running");
}

try {
  npm(ROOT, "pack", "--pack-destination", folder);
  const [tarball] = readdirSync(folder);
  writeFileSync(path.join(folder, "package.json"), "{}");
  npm(folder, "install", "--no-audit", "--no-fund", `./${tarball}`);
  await serve();
  console.log("The package installs, starts and stops.");
} finally {
  rmSync(folder, { recursive: true, force: true });
}
