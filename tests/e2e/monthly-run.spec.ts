import { bills } from "@/db/schema/bills";
import { expect, expectAccessible, expectFitsPhone, test, usePortal } from "../support/e2e";
import { addContract, addRates, addReadings, setUpRetailer } from "../support/fixtures";
import { signInAs } from "../support/sign-in";
import { createUser } from "../support/users";

const portal = usePortal({ data: "empty", today: "2025-07-04" });

test("staff draft a month, free a held bill and issue, once", async ({ page }) => {
  const { db } = portal.context;
  await setUpRetailer(db);
  await addRates(db, "2025-07", "2025-07");
  await addReadings(db, await addContract(db), "2025-06-01", "2025-06-30");
  await addReadings(db, await addContract(db, { siteName: "力率待ちビル" }), "2025-06-01", "2025-06-30", {
    powerFactor: null,
  });
  await signInAs(page, portal.context, await createUser(portal.context, { role: "operator" }));

  await page.goto("/staff/billing");
  await expectAccessible(page);
  await page.getByRole("button", { name: "料金を計算する" }).click();
  await expect(page.getByRole("link", { name: "1件の発行へ進む" })).toBeVisible();
  await expectAccessible(page);
  await expectFitsPhone(page);

  await page.getByRole("link", { name: /^保留/ }).click();
  await page.getByRole("link", { name: "力率待ちビル" }).click();
  await page.getByText("協定値を入力する: 力率").click();
  await page.getByRole("textbox", { name: "力率" }).fill("１００");
  await page.getByRole("textbox", { name: "理由" }).fill("計量器の交換");
  await expectAccessible(page);
  await page.getByRole("button", { name: "協定値を登録する" }).click();
  // 600 kW × 1,500 × 0.85 + 144,000 kWh × (20 + 3.98)
  await expect(page.getByRole("main")).toContainText("4,218,120円");

  await page.getByRole("link", { name: "2025年7月分の請求" }).click();
  await page.getByRole("link", { name: "2件の発行へ進む" }).click();
  await expect(page.getByRole("heading", { name: "発行内容の確認" })).toBeVisible();
  await expect(page.getByRole("main")).toContainText("8,571,240円");
  await expectAccessible(page);
  await page.getByRole("button", { name: "2件を発行する" }).dblclick();
  await expect(page.getByText("2件の請求書を発行しました。")).toBeVisible();

  await page.getByRole("button", { name: "計算し直す" }).click();
  await expect(page.getByText("2件の請求書を発行しました。")).toBeHidden();
  await expect(page.getByText("発行を待つ請求書はありません")).toBeVisible();
  expect(await db.$count(bills)).toBe(2);
});
