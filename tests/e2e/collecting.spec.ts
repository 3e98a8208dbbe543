import { expect, expectAccessible, expectFitsPhone, test, usePortal } from "../support/e2e";
import { addContract, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";
import { startMailServer } from "../support/mail-server";
import { signInAs } from "../support/sign-in";
import { createUser } from "../support/users";

const portal = usePortal({ data: "empty", today: "2025-08-05" });

test("an unpaid bill goes through the steps to payment, and its month is closed", async ({ page }) => {
  test.slow();
  const { db } = portal.context;
  await setUpRetailer(db);
  await addRates(db, "2025-07", "2025-07");
  const contract = await addContract(db);
  await addReadings(db, contract, "2025-06-01", "2025-06-30");
  await runMonth({ ...portal.context, today: "2025-07-04" }, "2025-07");
  const { email } = await createUser(portal.context, { role: "viewer", customerId: contract.customerId });
  await signInAs(page, portal.context, await createUser(portal.context, { role: "administrator" }));

  await page.goto("/staff/overdue");
  const steps = page.locator("details", { hasText: "督促の段階と日数" });
  await steps.locator("summary").click();
  await steps.locator("[name=demand]").fill("20");
  await steps.locator("[name=final]").fill("40");
  await steps.getByRole("button").click();
  await expect(page.getByText("督促の段階を保存しました。")).toBeVisible();

  const mailServer = await startMailServer();
  const expectMail = (words: string) =>
    expect
      .poll(() => mailServer.received.find(({ to, subject }) => to.includes(email) && subject.includes(words))?.text, {
        timeout: 60_000,
      })
      .toContain("4,353,120円");
  try {
    await portal.restart({ SMTP_URL: mailServer.url, TODAY: "2025-08-08" });
    await expectMail("ご入金が確認できておりません");
    for (const [TODAY, step] of [
      ["2025-08-25", "督促状"],
      ["2025-09-16", "最終催告"],
    ]) {
      await portal.restart({ SMTP_URL: mailServer.url, TODAY });
      await page.goto("/staff/overdue");
      await expectAccessible(page);
      await page.getByRole("row", { name: step }).getByRole("button", { name: "送る" }).click();
      await page.getByRole("dialog").getByRole("button", { name: "送る" }).click();
      await expectMail(step);
    }
  } finally {
    await mailServer.close();
  }

  await page.goto(`/staff/payments/accounts/${contract.customerId}`);
  await expect(page.getByText("最終催告 4,353,120円")).toBeVisible();
  await page.getByRole("link", { name: "入金を登録する" }).click();
  await page.locator("[name=amountYen]").fill("4353120");
  await page.getByRole("button", { name: "入金を登録する" }).click();
  await expect(page.getByText("入金を登録しました。")).toBeVisible();

  await page.goto("/staff/payments/month-end?month=2025-08");
  await page.getByRole("button", { name: "この月を締める" }).click();
  await page.getByRole("checkbox", { name: "確認しました。この内容で進めます" }).check();
  await page.getByRole("button", { name: "この月を締める" }).click();
  await expect(page.getByText("締め済み")).toBeVisible();
  await expectAccessible(page);
  await expectFitsPhone(page);
});
