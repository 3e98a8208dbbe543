// The kilobytes that a browser with an empty cache receives for each usual page. BESIDE names another checkout.
import { chromium, type Browser } from "@playwright/test";
import { DEMO_PASSWORD } from "@/lib/platform/accounts/demo-accounts";
import { findBrowser } from "../support/browser";
import { DESKTOP } from "../support/viewports";
import { CUSTOMER, signIn, usualPages, withDemos } from "./support/web";

const QUIET_MS = 1500;

/** With headers, as they came over the connection. `inUse` adds what is fetched once the mouse moves. */
async function weigh(browser: Browser, url: string, cookie: string): Promise<{ kb: number; inUseKb: number }> {
  const context = await browser.newContext({ viewport: DESKTOP, extraHTTPHeaders: { cookie } });
  const page = await context.newPage();
  const network = await context.newCDPSession(page);
  let bytes = 0;
  network.on("Network.loadingFinished", ({ encodedDataLength }) => (bytes += encodedDataLength));
  await network.send("Network.enable");
  const settled = (): Promise<number> => page.waitForTimeout(QUIET_MS).then(() => Math.round(bytes / 1000));
  await page.goto(url, { waitUntil: "networkidle" });
  const kb = await settled();
  await page.mouse.move(100, 100);
  const inUseKb = await settled();
  await context.close();
  return { kb, inUseKb };
}

export function run(): Promise<object> {
  return withDemos(async (origins) => {
    const browser = await chromium.launch(await findBrowser());
    const figures: Record<string, Record<string, object>> = {};
    for (const [side, origin] of Object.entries(origins)) {
      const cookie = await signIn(origin, CUSTOMER, DEMO_PASSWORD);
      for (const [name, [path]] of Object.entries(await usualPages(origin, cookie))) {
        (figures[side] ??= {})[name] = await weigh(browser, origin + path, cookie);
      }
    }
    await browser.close();
    return figures;
  });
}
