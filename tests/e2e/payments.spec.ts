import type { Page } from "@playwright/test";
import { debitAccounts } from "@/db/schema/contracts";
import { debitResultFile, transferFile } from "@/lib/cli/demo/bank-files";
import { expect, expectAccessible, expectFitsPhone, test, usePortal } from "../support/e2e";
import { addContract, addRates, addReadings, setUpRetailer } from "../support/fixtures";
import { importThroughPage } from "../support/imports";
import { pdfText } from "../support/pdf-text";
import { signInAs } from "../support/sign-in";
import { createUser } from "../support/users";

const portal = usePortal({ data: "empty", today: "2025-07-04" });
const main = (page: Page) => page.getByRole("main");

async function confirm(page: Page, button: string) {
  await page.getByRole("button", { name: button }).click();
  await page.getByRole("dialog").getByRole("button", { name: button }).click();
}

test("a plan and a late payment reach the customer's next bill, and a correction keeps both", async ({
  page: staff,
  newPage,
}) => {
  const { db } = portal.context;
  await setUpRetailer(db);
  await addRates(db, "2025-07", "2025-08");
  const contract = await addContract(db, { siteName: "川崎工場" });
  await addReadings(db, contract, "2025-06-01", "2025-07-31");
  const customer = await newPage();
  await signInAs(staff, portal.context, await createUser(portal.context, { role: "approver" }));
  await signInAs(
    customer,
    portal.context,
    await createUser(portal.context, { role: "viewer", customerId: contract.customerId }),
  );

  await test.step("staff spread half of July's energy charge", async () => {
    await staff.goto("/staff/installments/new");
    await staff.getByRole("radio", { name: /^電力量料金/ }).check();
    await staff.getByLabel("分割する割合").fill("５０");
    await staff.getByLabel("分割回数").fill("3");
    await staff.getByLabel("理由").fill("価格高騰のため");
    await staff.getByRole("button", { name: "内容を確認する" }).click();
    // 4,353,120 less two of three parts of 1,440,000.
    await expect(staff.getByRole("row", { name: /川崎工場/ })).toContainText("3,393,120円");
    await expectAccessible(staff);
    await staff.getByRole("button", { name: "分割請求を確定してお知らせする" }).click();
    await expect(staff.getByRole("status")).toContainText("1契約に分割請求を設定");
    await portal.run("bill", "2025-07", "--issue");
  });

  await test.step("the customer sees the bill fall overdue, with the interest so far", async () => {
    await portal.setToday("2025-08-25");
    await customer.goto("/payments");
    // 2,563,635 × 3% × 21 ÷ 365
    await expect(main(customer)).toContainText("本日までの延滞利息 4,424円");
    await expectAccessible(customer);
    await expectFitsPhone(customer);
  });

  await test.step("staff import the bank's file and resolve a transfer under another name", async () => {
    const account = { bankCode: "0999", branchCode: "001", accountNumber: "1234567" };
    const file = transferFile(account, [{ bookedOn: "2025-08-22", amountYen: 3_393_120, payerName: "ｶﾜｻｷｺｳｼﾞﾖｳ" }]);
    await importThroughPage(staff, "transfers", "transfers.txt", file);
    await staff.goto("/staff/payments");
    await staff.getByRole("link", { name: "確認する", exact: true }).click();
    await expect(staff.getByRole("checkbox", { name: /川崎工場/ })).toBeChecked();
    await expectAccessible(staff);
    await staff.getByRole("button", { name: "消し込む" }).click();
    await expect(main(staff)).toContainText("確認が必要な振込はありません");
    await portal.run("bill", "2025-08", "--issue");
  });

  await test.step("the next bill carries the interest and the second part", async () => {
    await customer.goto("/payments");
    await customer.getByRole("link", { name: "2025年8月分 電気料金" }).click();
    // 18 days late.
    await expect(main(customer)).toContainText(/延滞利息（2025年7月分）.*3,792円/);
    await expectAccessible(customer);
    const pdf = await pdfText(await (await customer.request.get(`${new URL(customer.url()).pathname}/pdf`)).body());
    for (const figure of ["3,792", "480,000"]) expect(pdf).toContain(figure);

    await customer.getByRole("link", { name: "2025年7月分 電力量料金の分割請求" }).click();
    await expect(customer.getByRole("row", { name: /第1回/ })).toContainText("お支払い済み");
    await expect(customer.getByRole("row", { name: /第2回/ })).toContainText("請求済み");
    await expect(customer.getByRole("row", { name: /第3回/ })).toContainText("2025年9月分（予定）");
    await expectAccessible(customer);
    await expectFitsPhone(customer);
  });

  await test.step("staff correct July, and the customer sees both versions", async () => {
    await addReadings(db, contract, "2025-06-01", "2025-06-30", { kwh: 110 });
    await staff.goto("/staff/corrections");
    await staff.getByRole("button", { name: "影響する請求書を探す" }).click();
    await staff.getByRole("link", { name: "明細を比べる" }).click();
    await expect(staff.getByRole("row", { name: /^電力量料金/ }).first()).toContainText("+288,000.00円");
    await expectAccessible(staff);
    await staff.getByLabel("訂正の理由").fill("計量値の訂正");
    await confirm(staff, "訂正請求書を発行する");
    await expect(staff.getByRole("status")).toContainText("訂正請求書を1件発行しました");

    await customer.goto("/payments");
    await expect(customer.getByRole("link", { name: "2025年7月分 訂正による取消" })).toBeVisible();
    expect(await (await customer.request.get("/payments/csv")).text()).toContain(
      "2025-08-22,ご入金（銀行振込）,川崎工場,202507-000003,,3393120,0",
    );
    await customer.getByRole("link", { name: "2025年7月分 訂正後のご請求" }).click();
    await expect(main(customer)).toContainText(/2025年8月22日 銀行振込-3,393,120円未払い残高345,312円/);
  });

  await test.step("staff record the rest by hand", async () => {
    await staff.goto(`/staff/payments/accounts/${contract.customerId}/record`);
    await staff.getByLabel("入金額").fill("345,312");
    await staff.getByRole("button", { name: "入金を登録する" }).click();
    await expect(staff.getByRole("row", { name: /2025年7月分/ })).toContainText("345,312円");
    expect(await portal.run("verify")).toMatchObject({ code: 0 });
  });
});

test("staff debit a bill, take a deposit, and refund a true-up", async ({ page }) => {
  const { db } = portal.context;
  const contract = await addContract(db, { siteName: "横浜倉庫", paymentMethod: "debit" });
  const account = { bankCode: "0005", branchCode: "123", accountNumber: "0004321", holderKana: "ﾖｺﾊﾏ" };
  await db.insert(debitAccounts).values({ ...account, contractId: contract.id, accountType: "ordinary" });
  await addReadings(db, contract, "2025-06-01", "2025-06-30");
  await portal.run("bill", "2025-07", "--issue");
  await signInAs(page, portal.context, await createUser(portal.context, { role: "approver" }));

  await page.goto("/staff/debits");
  await page.getByLabel("振替日", { exact: true }).fill("2025-08-25");
  await page.getByLabel("対象とする支払期日").fill("2025-09-30");
  await page.getByRole("button", { name: "内容を確認する" }).click();
  await page.getByRole("button", { name: "依頼データを作成する" }).click();
  const href = await page.getByRole("link", { name: "依頼データ" }).getAttribute("href");
  await importThroughPage(
    page,
    "debit-results",
    "result.txt",
    debitResultFile(await (await page.request.get(href!)).body()),
  );

  await page.goto(`/staff/deposits/${contract.id}`);
  await page.getByLabel("保証金の額").fill("1,000,000");
  await page.getByLabel("お預け入れの期限").fill("2025-09-10");
  await page.getByLabel("理由").fill("ご契約にあたって");
  await confirm(page, "保証金をお願いする");
  await page.getByRole("button", { name: "入金を登録する" }).click();
  await expect(page.getByRole("row", { name: /保証金のお預かり/ })).toContainText("1,000,000円");
  await expectAccessible(page);

  await page.goto(`/staff/charges/new?contractId=${contract.id}`);
  await page.getByRole("radio", { name: /^工事費/ }).check();
  await page.getByRole("textbox", { name: "金額" }).fill("-55,000");
  await page.getByLabel("請求の内容").fill("工事費の精算");
  await page.getByRole("button", { name: "内容を確認する" }).click();
  await page.getByRole("button", { name: "請求書を発行する" }).click();
  await page.getByRole("link", { name: "お取引明細を見る" }).click();
  await page.locator("form", { hasText: "返金を登録する" }).getByLabel("理由").fill("精算のため");
  await expectAccessible(page);
  await confirm(page, "返金を登録する");
  await expect(page.getByRole("row", { name: /ご返金/ })).toContainText("55,000円0円");
});
