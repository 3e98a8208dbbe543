import { randomUUID } from "node:crypto";
import type { Page } from "@playwright/test";
import { inviteUser } from "@/lib/platform/accounts/invite-user";
import { expect, expectAccessible, expectFitsPhone, test, usePortal } from "../support/e2e";
import { startIdentityProvider, type IdentityProvider } from "../support/identity-provider";
import { enterCode, setUpSecondFactor } from "../support/sign-in";
import { codeOf, createUser } from "../support/users";

let provider: IdentityProvider;
const portal = usePortal({
  data: "empty",
  settings: async () => (provider = await startIdentityProvider(portal.url)).settings,
});
test.afterAll(() => provider.stop());

async function comeAs(page: Page, claims: IdentityProvider["claims"], path = "/login"): Promise<void> {
  provider.claims = claims;
  await page.context().clearCookies();
  await page.goto(path);
  await page.getByRole("link", { name: "シングルサインオンでログイン" }).click();
}
const verified = (email: string) => ({ email, email_verified: true });

test("staff come through the provider, with the portal's second factor until it is left to the provider", async ({
  page,
  newPage,
}) => {
  const administrator = await createUser(portal.context, { role: "administrator" });
  await comeAs(page, verified(administrator.email), "/staff/users");
  await page.waitForURL(/\/login\/verify/);
  await enterCode(page, codeOf(administrator.appKey!));
  await expect(page).toHaveURL(/\/staff\/users$/);

  const invite = (email: string) =>
    inviteUser(portal.context, { email, name: "New", role: "operator", idempotencyKey: randomUUID() });
  const second = await newPage();
  await comeAs(second, verified((await invite("first@example.com")).email));
  await second.waitForURL(/\/login\/second-factor/);
  await setUpSecondFactor(second);

  await page.getByRole("button", { name: "2段階認証をIDプロバイダーに任せる" }).click();
  await page.getByRole("dialog").or(page.getByRole("alertdialog")).getByRole("button", { name: "任せる" }).click();
  await expect(page.getByText("IDプロバイダーに任せています")).toBeVisible();
  await comeAs(second, verified((await invite("second@example.com")).email));
  await expect(second).toHaveURL(/\/staff$/);
  expect((await second.goto("/staff/users"))!.status()).toBe(403);
  await second.goto("/account");
  await expect(second.getByText("パスワードはありません")).toBeVisible();
});

test("anybody else is turned away with a reason, and stays signed out", async ({ page }) => {
  const { email } = await createUser(portal.context, { role: "operator" });
  const disabled = await createUser(portal.context, { role: "operator", disabledAt: new Date() });
  for (const claims of [
    { email, email_verified: false },
    verified("stranger@example.com"),
    verified(disabled.email),
    undefined,
  ]) {
    await comeAs(page, claims);
    await expect(
      page.getByText(claims ? "このアカウントではログインできません" : "完了できませんでした"),
    ).toBeVisible();
    expect((await page.request.get("/staff")).url()).toContain("/login");
  }
  await expectAccessible(page);
  await expectFitsPhone(page);
});

test("an answer that this browser did not ask for signs nobody in, and a provider that is down is said to be", async ({
  page,
  newPage,
}) => {
  provider.claims = verified((await createUser(portal.context, { role: "operator" })).email);
  let address = `${portal.url}/login/provider`;
  while (!address.includes("/api/auth/callback/oidc?"))
    address = new URL((await page.request.get(address, { maxRedirects: 0 })).headers().location!, address).href;
  const other = await newPage();
  await other.goto(address);
  await expect(other).toHaveURL(/provider=failed/);

  await provider.stop();
  await comeAs(page, undefined);
  await expect(page.getByText("完了できませんでした")).toBeVisible();
});
