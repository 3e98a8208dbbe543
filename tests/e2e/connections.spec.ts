import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdirSync, readFileSync } from "node:fs";
import { desc, eq } from "drizzle-orm";
import { appPath } from "@/db/app-root";
import { apiKeys, users } from "@/db/schema/accounts";
import { bills } from "@/db/schema/bills";
import { mails } from "@/db/schema/notices";
import { inviteUser } from "@/lib/platform/accounts/invite-user";
import { expect, expectAccessible, expectFitsPhone, signIn, test, usePortal } from "../support/e2e";

const portal = usePortal({ data: "demo" });

async function companyOf(email: string): Promise<{ customerId: string; billId: string }> {
  const { db } = portal.context;
  const customerId = (await db.select().from(users).where(eq(users.email, email)).orderBy(users.createdAt))[0]!
    .customerId!;
  const [bill] = await db
    .select({ id: bills.id })
    .from(bills)
    .where(eq(bills.customerId, customerId))
    .orderBy(desc(bills.number))
    .limit(1);
  return { customerId, billId: bill!.id };
}

test("every example in the manual runs, with a key from the command", async ({}, { outputDir }) => {
  const { stdout, code } = await portal.run("api-key", "customer@example.com");
  expect([code, stdout]).toEqual([0, expect.stringMatching(/^denki_[\w-]{43}\n$/)]);
  const examples = [...readFileSync(appPath("docs/api.md"), "utf8").matchAll(/```sh\n(.*?)```/gs)]
    .map(([, text]) => text!)
    .filter((text) => text.includes("curl"));
  expect(examples.length).toBeGreaterThan(4);
  mkdirSync(outputDir, { recursive: true });
  const env = { ...process.env, PORTAL: portal.url, KEY: stdout.trim(), no_proxy: "localhost" };
  const printed = execFileSync("bash", ["-euo", "pipefail", "-c", examples.join("\n")], {
    cwd: outputDir,
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  for (const part of ['"supplyPoint"', '"amountDueYen"', '"kwh":["', '"balanceYen"', '"effectiveOn"'])
    expect(printed).toContain(part);
  expect(readFileSync(`${outputDir}/bill.xml`, "utf8")).toContain("urn:peppol:pint:billing-1@jp-1");
  expect(readFileSync(`${outputDir}/bill.pdf`, "latin1")).toMatch(/^%PDF/);
});

test("an administrator makes a key for one site, sees it once, and revokes it", async ({ page, request }) => {
  await signIn(page, "customer@example.com");
  await page.goto("/account/connections");
  const form = page.locator("form", { hasText: "キーを作成する" });
  await form.getByLabel("キーの名前").fill("会計システム");
  await form.locator("[name=scope][value=some]").check();
  await form.getByRole("button", { name: "キーを作成する" }).click();
  await form.getByRole("checkbox", { name: "本社ビル" }).check();
  await form.getByRole("button", { name: "キーを作成する" }).click();
  const key = await form.locator("code").innerText();
  await expectAccessible(page);
  await expectFitsPhone(page);
  const ask = () => request.get("/api/v1/sites", { headers: { Authorization: `Bearer ${key}` } });
  expect(await (await ask()).json()).toMatchObject({ data: [{ name: "本社ビル" }], nextCursor: null });

  expect(await (await page.reload())!.text()).not.toContain(key);
  const row = page.getByRole("row", { name: "会計システム" });
  await expect(row).not.toContainText("未使用");
  await row.getByRole("button", { name: "無効にする" }).click();
  await page.locator("dialog").getByRole("button", { name: "無効にする" }).click();
  await expect(page.getByText("キーを無効にしました")).toBeVisible();
  expect((await ask()).status()).toBe(401);
});

test("a bill has its e-invoice once the corporate number is entered, and a year has its CO2", async ({ page }) => {
  const { billId } = await companyOf("other@example.com");
  await signIn(page, "other@example.com");
  const enter = async (number: string): Promise<void> => {
    await page.getByLabel("法人番号").fill(number);
    await page.getByLabel("法人番号").press("Enter");
  };
  await page.goto("/account/connections");
  await enter("");
  await expect(page.getByText("保存しました")).toBeVisible();
  await page.goto(`/bills/${billId}`);
  await page.getByRole("link", { name: "法人番号を登録する" }).click();
  await enter("5999900001003");
  await expect(page.getByText("検査用数字").first()).toBeVisible();
  await enter("５９９９－９０００－０１００２");
  await expect(page.getByText("保存しました")).toBeVisible();
  await page.goto(`/bills/${billId}`);
  const file = await page.request.get(
    (await page.getByRole("link", { name: "XMLをダウンロード" }).getAttribute("href"))!,
  );
  expect(await file.text()).toContain('schemeID="0188">5999900001002<');

  await page.goto("/usage");
  await page.getByRole("link", { name: "年度集計" }).click();
  await expect(page.getByRole("heading", { name: "2025年度" })).toBeVisible();
  await expect(page.locator("main")).not.toContainText("データなし");
  await expectAccessible(page);
  await expectFitsPhone(page);
  const csv = await page.request.get((await page.getByRole("link", { name: "年度集計のCSV" }).getAttribute("href"))!);
  expect(await csv.text()).toMatch(/\r\n合計,,,,(\d[\d.]*,){20}デモ用の架空の値/);
});

test("a shared accountant joins a second company, follows links to both, and a form stays with its own", async ({
  page,
}) => {
  const { db } = portal.context;
  const [own, other] = [await companyOf("customer@example.com"), await companyOf("other@example.com")];
  const email = "customer@example.com";
  await inviteUser(portal.context, {
    customerId: other.customerId,
    email,
    name: "佐藤",
    role: "administrator",
    scope: "all",
    idempotencyKey: randomUUID(),
  });
  const [mail] = await db
    .select()
    .from(mails)
    .where(eq(mails.recipient, email))
    .orderBy(desc(mails.createdAt))
    .limit(1);
  await page.goto(/\/invitation\S+/.exec(mail!.body!)![0]);
  await page.locator("input[name=password]").fill("denki-demo");
  await page.getByRole("button", { name: "参加する" }).click();
  const current = (tab = page) => tab.locator("header summary", { hasText: "会社を切り替える" });
  await expect(current()).toContainText("例題精機");

  await page.goto("/account/connections");
  const form = page.locator("form", { hasText: "キーを作成する" });
  await form.getByLabel("キーの名前").fill("例題用");
  const tab = await page.context().newPage();
  expect((await tab.request.get(`/bills/${own.billId}/pint`)).status()).toBe(200);
  await tab.goto(`/bills/${own.billId}`);
  await expect(current(tab)).toContainText("見本フーズ");
  await form.getByRole("button", { name: "キーを作成する" }).click();
  await expect(form).toContainText("この画面は例題精機株式会社のもの");
  expect(await db.$count(apiKeys, eq(apiKeys.name, "例題用"))).toBe(0);

  await current(tab).click();
  await expectAccessible(tab);
  await expectFitsPhone(tab);
  await tab.getByRole("button", { name: "開く 例題精機株式会社" }).click();
  await expect(current(tab)).toContainText("例題精機");
  await form.getByRole("button", { name: "キーを作成する" }).click();
  await expect(form.locator("code")).toBeVisible();

  // A link in a mail moves the session, and the tab that was left behind must not keep the old name above new figures.
  await tab.goto(`/payments?company=${own.customerId}`);
  await expect(tab).toHaveURL(/\/payments$/);
  await page.locator("header a[href='/bills']").click();
  await expect(current()).toContainText("見本フーズ");
});
