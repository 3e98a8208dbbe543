import type { Page } from "@playwright/test";
import { eq } from "drizzle-orm";
import { unzipSync } from "fflate";
import { sites } from "@/db/schema/customers";
import { importRows } from "@/lib/cli/demo/import-rows";
import { WIDE_HEADER } from "@/lib/cli/demo/load-shapes";
import { loadSuppliesWhere } from "@/lib/supply/contracts/load-supplies";
import { expect, expectAccessible, expectFitsPhone, signIn, test, usePortal } from "../support/e2e";
import { pdfText } from "../support/pdf-text";
import { DESKTOP, PHONE } from "../support/viewports";

const portal = usePortal({ data: "demo", today: "2026-12-20" });

const link = (page: Page, name: string | RegExp) => page.getByRole("main").getByRole("link", { name }).first();
const yenIn = (text: string) => Number(/([+-]?[\d,]+)円\s*$/.exec(text)![1].replaceAll(",", ""));

async function download(page: Page, name: string) {
  const response = await page.request.get((await link(page, name).getAttribute("href"))!);
  expect(response.status()).toBe(200);
  return response.body();
}

const supplyOf = async (name: string) => (await loadSuppliesWhere(portal.context.db, eq(sites.name, name)))[0];

for (const [width, viewport, watched] of [
  ["desktop", DESKTOP, "川越工場"],
  ["phone", PHONE, "つくば新工場"],
] as const) {
  test.describe(`at ${width} width`, () => {
    test.use({ viewport });
    async function check(page: Page) {
      await expectAccessible(page);
      if (viewport === PHONE) await expectFitsPhone(page);
    }

    test("a facility manager drills down to the peak, sees what would help and is warned", async ({ page }) => {
      await signIn(page, "customer@example.com");
      await page.goto("/usage");
      await expect(page.getByRole("img", { name: /月別の使用電力量/ })).toContainText("前年同月");
      await check(page);
      await link(page, "川越工場").click();
      await expect(page.getByRole("img", { name: /月別の使用電力量/ })).toContainText("ピーク時間");
      await link(page, "2026年8月").click();
      await expect(page.getByRole("img", { name: /最大需要電力と契約電力/ })).toContainText(/契約電力最大 \d+ kW/);
      await expect(page.locator(".recharts-reference-area line")).toHaveCount(1);
      await expect(page.getByRole("img", { name: /ヒートマップ/ })).toBeVisible();
      expect((await download(page, "30分値のCSV")).toString().trim().split("\r\n")).toHaveLength(32);
      await page
        .getByRole("img", { name: /日別の使用電力量/ })
        .locator(".recharts-bar-rectangle")
        .nth(4)
        .hover();
      await expect(page.locator(".recharts-tooltip-wrapper").first()).toContainText("2026年8月5日");
      await page.mouse.down();
      await page.mouse.up();
      await expect(page.getByRole("heading", { name: "2026年8月5日（水）" })).toBeVisible();
      await expect(page.getByRole("row", { name: /^13:00～13:30/ })).toContainText("ピーク時間");
      expect((await download(page, "表のCSV")).toString().trim().split("\r\n")).toHaveLength(49);
      await link(page, "次の日").click();
      await expect(page.getByRole("heading", { name: "2026年8月6日（木）" })).toBeVisible();
      await check(page);

      await link(page, "現在までの料金").click();
      await expect(page.getByText("暫定の金額です。請求書ではありません")).toBeVisible();
      await expect(page.getByText(/力率：まだ届いていないため/)).toBeVisible();
      await check(page);

      await page.goto(`/usage/savings?siteId=${(await supplyOf("本社ビル")).site.id}`);
      await expect(page.getByText("契約電力が10 kW低かった場合")).toBeVisible();
      await expect(page.getByText("100%だった場合")).toBeVisible();
      await page.goto(`/usage/savings?siteId=${(await supplyOf("四日市コンビナート工場")).site.id}`);
      await check(page);
      const ask = link(page, /kWで試算する/);
      const kw = (await ask.innerText()).replace(/\D/g, "");
      await ask.click();
      await expect(page.locator("input[name=newKw]").first()).toHaveValue(kw);

      const { site } = await supplyOf(watched);
      await page.goto(`/usage/warnings?siteId=${site.id}`);
      await page.getByLabel("通知する", { exact: true }).check();
      await page.getByLabel("契約電力に対する割合").fill("110");
      await page.getByRole("button", { name: "保存する" }).click();
      await expect(page.getByRole("status")).toContainText("保存しました");
      await check(page);
      const today = [site.supplyPoint, "2026-12-20", 600, ...Array(47).fill("")];
      await importRows(portal.context, { kind: "meter", name: "today.csv" }, [WIDE_HEADER, today]);
      await expect(async () => {
        await page.goto("/notices");
        await expect(page.getByRole("heading", { name: `${watched}の需要電力が契約電力の110%` })).toBeVisible({
          timeout: 500,
        });
      }).toPass({ timeout: 60_000 });
      await page.goto(`/usage/days?siteId=${site.id}`);
      await expect(page.getByRole("row", { name: /^20日/ })).toContainText("1,200");
      await check(page);
    });

    test("an accountant finds out why a bill changed and files the month; staff export the books", async ({ page }) => {
      await signIn(page, "customer@example.com");
      await page.goto("/bills");
      await link(page, "月別のご請求一覧").click();
      await link(page, "前の月").click();
      await expect(page.getByRole("heading", { name: "2026年11月分の請求書" })).toBeVisible();
      await check(page);
      const [header, ...rows] = (await download(page, "請求一覧のCSV"))
        .toString()
        .trim()
        .split("\r\n")
        .map((line) => line.split(","));
      const taxYen = rows.reduce((total, row) => total + Number(row[header.indexOf("消費税等")]), 0);
      await expect(page.locator("tfoot").first()).toContainText(`${taxYen.toLocaleString("en")}円`);
      expect((await download(page, "明細のCSV")).toString()).toContain("燃料費調整");

      await link(page, "本社ビル").click();
      await link(page, "前年同月と比べる").click();
      await expect(page.getByText(/料金は2025年11月分より.*最大の要因は.*これとは別に、分割請求/)).toBeVisible();
      const items = page.getByRole("list", { name: "差額の内訳" }).getByRole("listitem");
      const [before, ...parts] = (await items.allInnerTexts()).map(yenIn);
      const [charges, timing, difference, after] = parts.splice(-4);
      expect([parts.reduce((total, yen) => total + yen), charges + timing, before + difference]).toEqual([
        charges,
        difference,
        after,
      ]);
      await check(page);

      await page.goto("/bills?month=2026-11&q=本社ビル");
      const [[name, pdf]] = Object.entries(unzipSync(await download(page, "PDFをまとめて")));
      expect(name).toMatch(new RegExp(`^202611\\d\\d_${after}円_.+_請求書_.+\\.pdf$`));
      expect(await pdfText(Buffer.from(pdf))).toContain("本社ビル");

      await signIn(page, "staff@example.com");
      await page.goto("/staff/exports?month=2026-11");
      await check(page);
      expect((await download(page, "請求一覧のCSV")).toString()).toContain("例題精機株式会社");
      expect((await download(page, "仕訳のCSV")).toString()).toContain("売掛金,売上高");
    });
  });
}
