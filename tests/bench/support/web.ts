import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { appPath } from "@/db/app-root";
import { freePort } from "@/db/embedded/processes";
import type { Day } from "@/lib/terms/calendar";
import { BUILT, sourcesIn, startCommand } from "../../support/command";
import { makeScratchFolder, removeDataFolder } from "../../support/scratch-server";

export const TODAY = "2026-06-20";
export const CUSTOMER = "customer@example.com";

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

/** A checkout's own demo, as `npm run demo` serves it, for as long as `work` runs. */
export async function withDemo<Result>(folder: string, work: (origin: string) => Promise<Result>): Promise<Result> {
  const settings = { DATA_DIR: makeScratchFolder(), PORT: String(await freePort()), TODAY };
  const demo = startCommand(["demo"], settings, sourcesIn(folder));
  try {
    await demo.untilPrinted(/is running at/);
    return await work(`http://localhost:${settings.PORT}`);
  } finally {
    await demo.stop();
    removeDataFolder(settings.DATA_DIR);
  }
}

/** This checkout's demo, and that of the checkout that BESIDE names, if it does. */
export function withDemos<Result>(work: (origins: Record<string, string>) => Promise<Result>): Promise<Result> {
  const { BESIDE } = process.env;
  return withDemo(appPath(), (ours) =>
    BESIDE ? withDemo(BESIDE, (beside) => work({ ours, beside })) : work({ ours }),
  );
}

/** Gives the session's cookie. It posts the form as a browser without scripts would, which any build accepts. */
export async function signIn(origin: string, email: string, password: string): Promise<string> {
  const page = await (await fetch(`${origin}/login`)).text();
  const form = page.split(/<\/?form/).find((part) => part.includes('type="password"')) ?? "";
  const body = new FormData();
  for (const [, name, value = ""] of form.matchAll(/<input type="hidden" name="([^"]+)"(?: value="([^"]*)")?/g)) {
    body.set(name!, value.replaceAll("&quot;", '"'));
  }
  body.set("email", email);
  body.set("password", password);
  const { headers } = await fetch(`${origin}/login`, { method: "POST", body, headers: { origin }, redirect: "manual" });
  return headers
    .getSetCookie()
    .map((each) => each.split(";")[0])
    .join("; ");
}

/** The six pages that a customer opens most, each with the addresses that it has for this one. */
export async function usualPages(origin: string, cookie: string): Promise<Record<string, string[]>> {
  const read = async (page: string): Promise<string> => (await fetch(origin + page, { headers: { cookie } })).text();
  const linked = async (page: string): Promise<string[]> => [
    ...new Set((await read(page)).match(new RegExp(`(?<=href=")${page}/[0-9a-f-]{36}(?=")`, "g"))),
  ];
  const estimate: string[] = [];
  for (const contract of await linked("/contracts")) {
    const page = `${contract}/cancel?reason=switch`;
    if ((await read(page)).includes("/cancel/review")) estimate.push(page);
  }
  const bill = await linked("/bills");
  assert.ok(bill.length > 0 && estimate.length > 0, "The customer has no bill, or no contract to cancel");
  return { home: ["/"], bills: ["/bills"], bill, estimate, payments: ["/payments"], usage: ["/usage"] };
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
