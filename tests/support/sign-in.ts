import type { Page } from "@playwright/test";
import type { Context } from "@/lib/platform/use-case/context";
import { signIn } from "./e2e";
import { codeOf, forgetUsedCodes, PASSWORD, type TestUser } from "./users";

export async function enterCode(page: Page, code: string): Promise<void> {
  await page.locator("input[name=code]").fill(code);
  await page.locator("input[name=code]").press("Enter");
  await page.waitForURL((url) => !url.pathname.startsWith("/login"));
}

/** Signs in a user made by `createUser`, second factor and all. */
export async function signInAs(page: Page, context: Context, user: TestUser): Promise<void> {
  await signIn(page, user.email, PASSWORD);
  if (!user.appKey) return;
  await forgetUsedCodes(context, user);
  await enterCode(page, codeOf(user.appKey));
}

/** Completes the page that sets up a second factor while signing in, and gives the key that an app would hold. */
export async function setUpSecondFactor(page: Page): Promise<string> {
  const appKey = await page.locator("main code").innerText();
  await page.locator("input[name=savedCodes]").check();
  await enterCode(page, codeOf(appKey));
  return appKey;
}

/** From an invitation, reset or set-up page to whatever follows it. */
export async function choosePassword(page: Page, password = PASSWORD): Promise<void> {
  await page.locator("input[name=password]").fill(password);
  await page.locator("input[name=password]").press("Enter");
  await page.waitForURL((url) => !url.searchParams.has("token"));
}
