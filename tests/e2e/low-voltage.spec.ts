import type { Page } from "@playwright/test";
import { bills } from "@/db/schema/bills";
import { sites } from "@/db/schema/customers";
import { expect, expectAccessible, expectFitsPhone, test, usePortal } from "../support/e2e";
import { addCustomer, setUpRetailer } from "../support/fixtures";
import { importThroughPage } from "../support/imports";
import { pdfText } from "../support/pdf-text";
import { signInAs } from "../support/sign-in";
import { createUser } from "../support/users";

const portal = usePortal({ data: "empty", today: "2025-05-12" });

const follow = (page: Page, name: string | RegExp) =>
  page.getByRole("main").getByRole("link", { name }).first().click();

/** Fills the form that has this button, by its fields' names, and sends it. */
async function send(page: Page, button: string, values: Record<string, string>, within = page.getByRole("main")) {
  const form = within.locator("form", { has: page.getByRole("button", { name: button }) });
  for (const [name, value] of Object.entries(values)) await form.locator(`[name="${name}"]`).fill(value);
  await form.getByRole("button", { name: button }).click();
}

async function unfold(page: Page, summary: string) {
  await page.getByText(summary, { exact: true }).click();
  return page.locator("details", { hasText: summary });
}

test("a shop goes from its menu to a paid bill with gas, and asks for a smaller contract", async ({
  page,
  newPage,
}) => {
  test.slow();
  const { context } = portal;
  await setUpRetailer(context.db);
  const { id: customerId } = await addCustomer(context.db);
  await context.db
    .insert(sites)
    .values({ customerId, name: "駅前店", supplyPoint: "0300000000000000000001", area: "tokyo" });
  const main = page.getByRole("main");
  await signInAs(page, context, await createUser(context, { role: "administrator" }));

  await test.step("staff name the retailer and define a menu", async () => {
    await page.goto("/staff/menus");
    await send(page, "保存する", { name: "試験エナジー株式会社", licenceNumber: "ａ０１２３" });
    await expect(page.getByRole("status")).toContainText("保存しました");
    await send(page, "調整単価を登録する", { billMonth: "2025-05", unit: "-1.5" });
    await expect(main).toContainText("-1.50円/kWh");
    await expectAccessible(page);
    await follow(page, "メニューを追加");
    await page.getByRole("radio", { name: "10 Aあたり" }).check();
    const prices = {
      basicUnit: "300",
      "tiers1-unit": "20",
      "tiers1-upTo": "120",
      "tiers2-unit": "25",
      "tiers2-upTo": "300",
    };
    await send(page, "メニューを登録する", { name: "スタンダード", fromDay: "2025-04-01", ...prices });
    await expect(page.getByLabel("第2段階の上限")).toHaveAccessibleDescription(/最後の段階の上限は空欄/);
    await send(page, "メニューを登録する", { "tiers3-unit": "30" });
    await expect(main).toContainText("300 kWhを超える分");
    await expectAccessible(page);
    await expectFitsPhone(page);
  });

  await test.step("staff add the contract, its gas and its reading", async () => {
    await page.goto(`/staff/customers/${customerId}`);
    await follow(page, "低圧の契約を登録");
    await page.getByLabel("電気料金メニュー").selectOption({ label: "スタンダード（アンペア契約）" });
    await page.getByLabel("30分値のない計量器").check();
    await expectAccessible(page);
    await send(page, "登録する", { contractNumber: "L1", size: "40", supplyStart: "2025-04-10", meteringDay: "10" });
    const gas = await unfold(page, "合算払いを登録する");
    await gas.getByRole("radio", { name: "LPガスなど" }).check();
    await gas.getByRole("radio", { name: "クレジットカード" }).check();
    await send(page, "保存する", { gasNumber: "G1" }, gas);
    await expect(main).toContainText("同じ月のガス料金とあわせて");
    await send(page, "保存する", { kwh: "４００" }, await unfold(page, "検針値を入力する"));
    await expect(page.getByRole("table", { name: "検針値と検針日" })).toContainText("400 kWh");
    await expectAccessible(page);
    await expectFitsPhone(page);
  });

  await test.step("the bill waits for the gas, and is issued", async () => {
    await page.goto("/staff/billing");
    await send(page, "料金を計算する", {});
    await follow(page, /^保留/);
    await expect(main).toContainText("2025年5月のガス料金（G1）");
    await importThroughPage(
      page,
      "gas",
      "gas.csv",
      "ガスの契約番号,ガス料金の月,ガス料金,支払期日\nG1,2025-05,5000,2025-06-27\n",
    );
    await page.goto("/staff/billing/2025-05");
    await send(page, "計算し直す", {});
    await follow(page, "1件の発行へ進む");
    await send(page, "1件を発行する", {});
    await expect(page.getByText("1件の請求書を発行しました。")).toBeVisible();
  });

  const [bill] = await context.db.select().from(bills);
  const customer = await newPage();
  const theirs = customer.getByRole("main");
  await signInAs(customer, context, await createUser(context, { role: "administrator", customerId }));

  await test.step("the card fails, and the slip pays", async () => {
    const results = (row: string) =>
      importThroughPage(
        page,
        "card-and-slip",
        "results.csv",
        `請求書番号,支払方法,収納日,収納額,結果\n${bill!.number},${row}\n`,
      );
    const pdf = await pdfText(await (await customer.request.get(`/bills/${bill!.id}/pdf`)).body());
    for (const words of ["12,092円", "17,092円", "試験エナジー株式会社", "2025年6月27日", "2023年9月1日実施"])
      expect(pdf.replace(/\s/g, "")).toContain(words);
    await results("クレジットカード,2025-05-12,,決済不能");
    await customer.goto(`/bills/${bill!.id}`);
    await expect(theirs).toContainText("払込票");
    await expect(theirs).toContainText("スタンダード・40 A");
    await expectAccessible(customer);
    await results("払込票,2025-05-12,17092,");
    await customer.reload();
    await expect(theirs).toContainText("お支払い済み");
  });

  await test.step("the customer compares, and staff approve", async () => {
    await customer.goto(`/contracts/${bill!.contractId}`);
    await expectAccessible(customer);
    await follow(customer, /^メニュー・契約容量等の変更/);
    await customer.getByRole("radio", { name: /^スタンダード/ }).check();
    await send(customer, "試算する", { size: "30" });
    await expect(theirs).toContainText("現在のご契約 12,092円 → 変更後 11,792円");
    await expectAccessible(customer);
    await expectFitsPhone(customer);
    await follow(customer, "この内容で申込みへ進む");
    await send(customer, "この内容で申し込む", {});
    await customer.waitForURL(/\/requests\/[\da-f-]{36}/);

    await page.goto(`/staff${new URL(customer.url()).pathname}`);
    await main.getByRole("button", { name: "承認する" }).first().click();
    await page.getByRole("dialog").getByRole("button", { name: "承認する" }).click();
    await expect(page.getByRole("status")).toContainText("承認");
    await customer.goto(`/contracts/${bill!.contractId}`);
    await expect(theirs).toContainText("2025年6月10日から「スタンダード・30 A」に変わります。");
  });
});
