import AxeBuilder from "@axe-core/playwright";
import { expect, test as base, type BrowserContext, type Page } from "@playwright/test";
import { Portal, type PortalOptions } from "./portal";
import { PHONE } from "./viewports";

export { expect };

interface Fixtures {
  /** What browsers reported as errors. Any that are left at the end fail the test. */
  browserErrors: string[];
  /** A page with cookies of its own, for a second person. */
  newPage: () => Promise<Page>;
}

// Chromium logs every refused request, and tests ask for refusals on purpose.
const REFUSED = /^Failed to load resource: the server responded with a status of 4\d\d/;

function collectErrors(context: BrowserContext, errors: string[]): void {
  context.on("weberror", (error) => errors.push(`${error.page()?.url()}: ${error.error().message}`));
  context.on("console", (message) => {
    if (message.type() !== "error" || REFUSED.test(message.text())) return;
    errors.push(`${message.location().url}: ${message.text()}`);
  });
}

export const test = base.extend<Fixtures>({
  browserErrors: async ({}, provide) => {
    const errors: string[] = [];
    await provide(errors);
    expect(errors, "errors in the browser's console").toEqual([]);
  },
  context: async ({ context, browserErrors }, provide) => {
    collectErrors(context, browserErrors);
    await provide(context);
  },
  newPage: async ({ browser, browserErrors }, provide) => {
    const contexts: BrowserContext[] = [];
    await provide(async () => {
      const context = await browser.newContext();
      contexts.push(context);
      collectErrors(context, browserErrors);
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});

/** Call at the top of a spec file, to give it a portal of its own that `page.goto("/bills")` opens. */
export function usePortal(options: PortalOptions): Portal {
  const portal = new Portal(options);
  test.use({ baseURL: ({}, provide) => provide(portal.url || undefined) });
  test.beforeAll(() => portal.start());
  test.afterEach(({}, { status, expectedStatus }) => {
    if (status !== expectedStatus) console.error(`The portal's last output:\n${portal.output.slice(-4000)}`);
  });
  test.afterAll(() => portal.stop());
  return portal;
}

/** For an account with no second factor, as the demo's are. */
export async function signIn(page: Page, email: string, password = "denki-demo"): Promise<void> {
  await page.context().clearCookies({ name: /^(?!locale$)/ });
  await page.goto("/login");
  await page.locator("input[name=email]:visible").fill(email);
  await page.locator("input[name=password]:visible").fill(password);
  await page.locator("input[name=password]:visible").press("Enter");
  await page.waitForURL((url) => url.pathname !== "/login");
}

export async function expectAccessible(page: Page): Promise<void> {
  // Next streams the title in after the page.
  await expect(page).toHaveTitle(/./);
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"])
    .analyze();
  const found = violations.flatMap(({ id, help, nodes }) => nodes.map(({ html }) => `${id} (${help}): ${html}`));
  expect(found, `accessibility of ${page.url()}`).toEqual([]);
}

/** The page needs no sideways scrolling on a phone. */
export async function expectFitsPhone(page: Page): Promise<void> {
  const before = page.viewportSize();
  await page.setViewportSize(PHONE);
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(PHONE.width);
  if (before) await page.setViewportSize(before);
}
