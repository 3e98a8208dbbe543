import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { appPath } from "@/db/app-root";
import { freePort } from "@/db/embedded/processes";
import type { Day } from "@/lib/terms/calendar";
import { BUILT, startCommand } from "../../support/command";
import { Client } from "../../wrong-user/client";

/** Builds the portal unless its build is current. DENKI_APP_ROOT can name another build to measure. */
export function ensureBuilt(): void {
  if (process.env.DENKI_APP_ROOT) return;
  const { status } = spawnSync(process.execPath, [appPath("scripts/build.js")], { stdio: ["ignore", 2, 2] });
  assert.equal(status, 0, "The build failed");
}

/** The built web server, with no worker, on loopback for as long as `work` runs. */
export async function withWebServer<Result>(
  url: string,
  today: Day,
  work: (origin: string) => Promise<Result>,
): Promise<Result> {
  const port = String(await freePort());
  const web = startCommand(["serve", "--no-worker"], { DATABASE_URL: url, PORT: port, TODAY: today }, BUILT);
  try {
    await web.untilPrinted(/is running at/);
    return await work(`http://localhost:${port}`);
  } finally {
    await web.stop();
  }
}

/** Gives the session's cookie. */
export async function signIn(origin: string, email: string, password: string): Promise<string> {
  const { headers } = await new Client(origin).act(
    { name: "signInAction", file: "(auth)/actions.ts" },
    { email, password },
  );
  return headers
    .getSetCookie()
    .map((each) => each.split(";")[0])
    .join("; ");
}

/** Milliseconds to the last byte. A page that fails while it streams still has status 200, but holds a digest. */
export async function timePage(url: string, cookie: string, wanted = ""): Promise<number> {
  const start = performance.now();
  const response = await fetch(url, { headers: { cookie }, redirect: "error" });
  const body = await response.text();
  const ms = Math.round(performance.now() - start);
  assert.ok(response.ok && body.includes(wanted) && !body.includes("data-dgst"), `${url} did not answer as expected`);
  return ms;
}
