import { readFile, writeFile } from "node:fs/promises";
import type { Download, Page } from "@playwright/test";
import { and, desc, eq } from "drizzle-orm";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { sites } from "@/db/schema/customers";
import { formats } from "@/lib/i18n/format";
import { linesOf } from "@/lib/terms/bill/lines";
import { expect, expectAccessible, expectFitsPhone, signIn, test, usePortal } from "../support/e2e";
import { pdfText, squeezed } from "../support/pdf-text";
import { recalculate } from "../support/workbook";

const portal = usePortal({ data: "demo" });
const f = formats.ja;

async function latestBillOf(siteName: string) {
  const [row] = await portal.context.db
    .select({ bill: bills })
    .from(bills)
    .innerJoin(sites, eq(sites.id, bills.siteId))
    .where(and(eq(sites.name, siteName), isLiveMonthlyBill))
    .orderBy(desc(bills.billMonth))
    .limit(1);
  return row!.bill;
}

async function download(page: Page, name: string): Promise<Download> {
  const started = page.waitForEvent("download");
  await page.getByRole("link", { name, exact: true }).click();
  return started;
}

const textOf = async (file: Download) => squeezed(await pdfText(await readFile(await file.path())));

async function expectUsable(page: Page): Promise<void> {
  await expectAccessible(page);
  await expectFitsPhone(page);
}

test("an accountant finds a bill, checks it, and gets the same amounts from its PDF, its workbook and calc", async ({
  page,
}) => {
  const bill = await latestBillOf("本社ビル");
  const main = page.getByRole("main");
  await signIn(page, "customer@example.com");
  await expect(page.getByRole("row", { name: /本社ビル/ })).toContainText(f.yen(bill.amountDueYen));
  await expectUsable(page);

  await page.getByRole("link", { name: "すべての請求書を表示" }).click();
  await page.getByLabel("ご使用場所", { exact: true }).selectOption({ label: "本社ビル" });
  await page.getByLabel("発行日（から）").fill(bill.issuedOn);
  await page.getByLabel("金額（以上）").fill(f.number(bill.amountDueYen));
  await page.getByLabel("金額（以下）").fill("１");
  await page.getByRole("button", { name: "検索" }).click();
  await expect(main.getByRole("alert")).toContainText("下限より小さい金額です");
  await page.getByLabel("金額（以下）").fill(String(bill.amountDueYen));
  await page.getByRole("button", { name: "検索" }).click();
  await expect(main.getByRole("rowheader")).toHaveCount(1);
  await expectUsable(page);
  await main.getByRole("rowheader").getByRole("link").click();

  const { peak } = linesOf(bill.priced.lines, "basic")[0]!.basis;
  const halfHour = `${f.day(peak!.day)} ${f.halfHour(peak!.halfHour)}`;
  const jepxMean = `${linesOf(bill.priced.lines, "market")[0]!.basis.price}円`;
  for (const [line, fact] of [
    ["基本料金", halfHour],
    ["電源調整費", jepxMean],
  ] as const) {
    const details = main.locator("details", { has: page.locator("summary", { hasText: line }) }).first();
    await details.locator("summary").press("Enter");
    await expect(details.getByText(fact).first()).toBeVisible();
  }
  await expectUsable(page);

  const pdf = await download(page, "PDFをダウンロード");
  expect(pdf.suggestedFilename()).toContain(
    `${bill.issuedOn.replaceAll("-", "")}_${bill.amountDueYen}円_${bill.parties.issuer.name}`,
  );
  const [onPage, inPdf] = [squeezed(await main.innerText()), await textOf(pdf)];
  for (const stored of [
    `合計額（税込）${f.yen(bill.totalYen)}`,
    `うち消費税等（10%）${f.yen(bill.taxYen)}`,
    `ご請求額${f.yen(bill.amountDueYen)}`,
    `登録番号${bill.parties.issuer.registrationNumber}`,
    halfHour,
    jepxMean,
  ]) {
    expect(onPage).toContain(squeezed(stored));
    expect(inPdf).toContain(squeezed(stored));
  }

  const workbook = await recalculate(await readFile(await (await download(page, "検算用のExcelブック")).path()));
  expect(workbook.rows().find(({ label }) => label === "ご請求額")!.amount).toBe(bill.amountDueYen);
  const inputs = test.info().outputPath("inputs.json");
  await writeFile(inputs, await (await page.request.get(`/bills/${bill.id}/inputs`)).body());
  const { stdout } = await portal.run("calc", inputs);
  expect(JSON.parse(stdout)).toMatchObject({ total: bill.totalYen, tax: bill.taxYen, amounts: bill.priced.amounts });

  await page.getByRole("button", { name: "English" }).click();
  expect(await textOf(await download(page, "Download PDF"))).toContain(`Amountdue${formats.en.yen(bill.amountDueYen)}`);
  await page.getByRole("button", { name: "日本語" }).click();
  await expect(page.getByRole("link", { name: "PDFをダウンロード" })).toBeVisible();
});

test("a customer orders paper, and staff print and post it", async ({ page, newPage }) => {
  const bill = await latestBillOf("川越工場");
  await signIn(page, "customer@example.com");
  await page.goto(`/bills/${bill.id}`);
  await page.getByRole("link", { name: "1通の郵送を申し込む" }).click();
  await expect(page.getByText("1通 200円＋消費税（税込220円）", { exact: true })).toBeVisible();
  await expectUsable(page);
  await page.getByRole("button", { name: "この内容で申し込む" }).dblclick();
  await expect(page.getByRole("status").filter({ hasText: "受付番号" })).toContainText(/P-\d{6}/);
  await expectUsable(page);

  await page.getByRole("link", { name: "「紙の請求書」へ" }).click();
  const copy = page.getByRole("row", { name: bill.number });
  await expect(copy).toContainText("印刷待ち");
  const delivery = page.getByRole("table", { name: "毎月の郵送" }).getByRole("row", { name: "川越工場" });
  await delivery.getByRole("link", { name: "郵送を申し込む" }).click();
  await page.getByRole("button", { name: "この内容で申し込む" }).click();
  await page.getByRole("link", { name: "「紙の請求書」へ" }).click();
  await expect(delivery).toContainText("毎月郵送");
  await expectUsable(page);

  const staff = await newPage();
  await signIn(staff, "staff@example.com");
  await staff.goto("/staff/paper/orders?q=川越");
  await expectAccessible(staff);
  await staff.getByRole("button", { name: "郵送を停止" }).click();
  await staff.getByRole("dialog").getByRole("button", { name: "郵送を停止" }).click();
  await expect(staff.getByRole("row", { name: "川越工場" })).toContainText("電子のみ");
  await staff.getByRole("link", { name: "印刷と発送" }).click();
  await expect(staff.getByRole("row", { name: bill.number })).toBeVisible();
  await expectUsable(staff);
  await staff.getByRole("button", { name: /印刷用PDFを作成/ }).click();
  const printed = await textOf(await download(staff, "印刷用PDFをダウンロード"));
  expect(printed.split(`請求書番号${bill.number}`)).toHaveLength(2);
  expect(printed).toContain(`ご請求額${f.yen(bill.amountDueYen)}`);
  await expectAccessible(staff);
  await staff.getByRole("button", { name: "発送済みにする" }).click();
  await staff.getByRole("dialog").getByRole("button", { name: "発送済みにする" }).click();
  await expect(staff.getByText("発送済みにしました。")).toBeVisible();

  await page.reload();
  await expect(copy).toContainText("発送済み");
});

test("the web font is fetched only where the machine has no Japanese one", async ({ newPage }) => {
  for (const [kanjiWidth, isFetched] of [
    [100, false],
    [60, true],
  ] as const) {
    const page = await newPage();
    await page.addInitScript((width) => {
      CanvasRenderingContext2D.prototype.measureText = () => ({ width });
    }, kanjiWidth);
    await signIn(page, "customer@example.com");
    await page.waitForLoadState("networkidle");
    const isLoaded = () => page.evaluate(() => [...document.fonts].some(({ status }) => status === "loaded"));
    await expect.poll(isLoaded).toBe(isFetched);
  }
});

test("staff's menu opens the group of the present page, and marks that page alone", async ({ page }) => {
  await signIn(page, "staff@example.com");
  const menu = page.getByRole("navigation", { name: "メインメニュー" });
  const current = menu.locator("[aria-current]");
  await expect(menu.getByRole("link")).toHaveCount(6);
  await expect(menu).not.toContainText("設定・管理");
  await menu.getByText("入金・回収").click();
  await menu.getByRole("link", { name: "未収金" }).click();
  await expect(current).toHaveText("未収金");
  await menu.getByRole("link", { name: "月次締め・出力" }).click();
  await expect(current).toHaveText("月次締め・出力");
  await page.getByRole("link", { name: "データ出力" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("データ出力");
  await expect(current).toHaveText("月次締め・出力");
  await page.goto("/staff/revisions/new");
  await expect(current).toBeVisible();
  await expect(current).toHaveText("料金改定");
});
