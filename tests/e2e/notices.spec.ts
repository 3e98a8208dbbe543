import { expect, expectAccessible, expectFitsPhone, signIn, test, usePortal } from "../support/e2e";
import { startMailServer } from "../support/mail-server";

const portal = usePortal({ data: "demo" });

test("a change of terms waits in the outbox, reaches the customer, and is confirmed by mail on its day", async ({
  page,
}) => {
  await signIn(page, "admin@example.com");
  await page.goto("/staff/announcements");
  await page.locator("[name=effectiveOn]").fill("2026-12-22");
  await page.locator("[name=title]").fill("検針日の扱い");
  await page.locator("[name=changes]").fill("第9条の検針日の定めを改めます。");
  await page.getByRole("button", { name: "公表する" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "公表する" }).click();
  await expect(page.getByRole("status").filter({ hasText: "公表しました" })).toBeVisible();
  await expectAccessible(page);

  await page.goto("/staff/outbox?q=検針日の扱い");
  await expect(page.getByText("メールサーバーが設定されていません")).toBeVisible();
  await expectAccessible(page);
  await page
    .getByRole("row", { name: /customer@example\.com/ })
    .getByRole("link")
    .click();
  await expect(page.getByText("第9条の検針日の定めを改めます。")).toBeVisible();
  await expectAccessible(page);

  await signIn(page, "customer@example.com");
  await page.goto("/notices");
  const notice = page.getByRole("listitem").filter({ hasText: "約款変更の予定：検針日の扱い" });
  await expect(notice).toContainText("未読");
  await expectAccessible(page);
  await expectFitsPhone(page);
  await notice.getByRole("button", { name: "既読にする" }).click();
  await expect(notice).not.toContainText("未読");

  const mailServer = await startMailServer();
  try {
    await portal.restart({ SMTP_URL: mailServer.url, TODAY: "2026-12-22" });
    const mailed = (words: string) => () =>
      mailServer.received.filter(({ to, text }) => to.includes("customer@example.com") && text.includes(words)).length;
    await expect.poll(mailed("約款を変更しました：検針日の扱い"), { timeout: 120_000 }).toBeGreaterThan(0);
    await expect.poll(mailed("約款変更の予定：検針日の扱い"), { timeout: 120_000 }).toBe(1);
  } finally {
    await mailServer.close();
  }
  await page.goto("/notices?q=検針日の扱い");
  const confirmation = page.getByRole("listitem").filter({ hasText: "約款を変更しました" }).first();
  await expect(confirmation).toContainText(/供給地点特定番号：0\d-\d{4}/);
});
