import { fileFromBytes } from "@/lib/formats/files/source";
import { importFile } from "@/lib/platform/imports/import-file";
import { expect, expectAccessible, expectFitsPhone, test, usePortal } from "../support/e2e";
import { addContract, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";
import { pay } from "../support/ledger";
import { pdfText } from "../support/pdf-text";
import { createUser, PASSWORD } from "../support/users";
import { PHONE } from "../support/viewports";

const portal = usePortal({ data: "empty", today: "2025-07-10" });

test("an accountant on a phone pays what is due, checks a bill and files its receipt", async ({ page }) => {
  test.slow();
  const { context } = portal;
  const { db } = context;
  await setUpRetailer(db);
  await addRates(db, "2025-07", "2025-07");
  const factory = await addContract(db, { siteName: "北工場", firstBillMonth: "2025-07" });
  const { customerId } = factory;
  const shop = await addContract(db, {
    siteName: "駅前店",
    customerId,
    paymentMethod: "debit",
    firstBillMonth: "2025-07",
  });
  for (const contract of [factory, shop]) await addReadings(db, contract, "2025-06-01", "2025-06-30");
  const [bill] = await runMonth(context, "2025-07");
  await importFile(context, {
    kind: "terms",
    options: { fromDay: "2025-04-01" },
    file: fileFromBytes("terms.txt", "第1条 適用\n対象\n第8条 料金\n料金の定め"),
  });
  const user = await createUser(context, { role: "administrator", customerId });
  const main = page.getByRole("main");
  await page.setViewportSize(PHONE);

  await test.step("a link to a file survives signing in", async () => {
    await page.goto(`/bills/${bill!.id}/xlsx`);
    await page.locator("input[name=email]").fill(user.email);
    await page.locator("input[name=password]").fill(PASSWORD);
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.locator("input[name=password]").press("Enter"),
    ]);
    expect(download.suggestedFilename()).toMatch(/北工場.*\.xlsx$/);
    await expectAccessible(page);
  });

  await test.step("home leads to the sum to transfer, without the debit", async () => {
    await page.goto("/");
    await expect(page.getByText(/までに4,353,120円をお振り込みください/)).toBeInViewport();
    await page.getByRole("link", { name: "お支払い先と内訳" }).click();
    await expect(main).toContainText(/お振込みいただく金額4,353,120円.*試験銀行.*北工場.*自動でお支払いになる金額/);
    await expectAccessible(page);
    await expectFitsPhone(page);
  });

  await test.step("the list opens on bills, and a line's citation leads to its article", async () => {
    await page.goto("/bills");
    await expect(page.getByRole("link", { name: /2025年7月分 北工場/ })).toBeInViewport();
    await page.getByRole("button", { name: "条件で絞り込む" }).click();
    await expect(page.getByLabel("取引先・番号など")).toBeVisible();
    await page.goto(`/bills/${bill!.id}`);
    await expect(page.getByText(bill!.number).first()).toBeInViewport();
    await main.locator("summary", { hasText: "基本料金" }).click();
    await page.getByRole("link", { name: "約款第8条第2項(1)" }).click();
    await expect(page.locator("#article-8")).toContainText("料金の定め");
    await expectAccessible(page);
  });

  await test.step("once it is paid it has a receipt, and later bills can go elsewhere", async () => {
    await pay(context, factory, bill!.amountDueYen, { billIds: [bill!.id] });
    await page.goto(`/bills/${bill!.id}`);
    const href = await page.getByRole("link", { name: "領収書" }).getAttribute("href");
    expect(await pdfText(await (await page.request.get(href!)).body())).toContain("4,353,120円");

    await page.goto(`/contracts/${factory.id}`);
    await page.getByText("このご使用場所の送付先を設定する").click();
    await page.getByLabel("郵便番号").fill("5300001");
    await page.getByLabel("住所").fill("大阪市北区1-1");
    await page.getByRole("button", { name: "保存" }).click();
    await expect(main).toContainText("〒530-0001 大阪市北区1-1");
  });

  await test.step("an estimate comes into view", async () => {
    await page.goto(`/contracts/${factory.id}/power`);
    await page.getByLabel("変更後の契約電力").fill("500");
    await page.getByRole("button", { name: "試算する" }).click();
    await expect(page.getByText(/円の削減/).first()).toBeInViewport();
  });
});
