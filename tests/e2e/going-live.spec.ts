import type { Locator, Page } from "@playwright/test";
import { eachDay } from "@/lib/terms/calendar";
import { expect, expectAccessible, expectFitsPhone, test, usePortal } from "../support/e2e";
import { importThroughPage } from "../support/imports";
import { startMailServer, type MailServer } from "../support/mail-server";
import { pdfText } from "../support/pdf-text";
import { pngOf } from "../support/pictures";
import { choosePassword, setUpSecondFactor } from "../support/sign-in";

let smtp: MailServer;

const portal = usePortal({
  data: "empty",
  today: "2025-08-05",
  settings: async () => ({ SMTP_URL: (smtp = await startMailServer()).url }),
});
test.afterAll(() => smtp.close());

const july = (header: string, rowOf: (day: string, code: number) => string): string =>
  [
    header,
    ...eachDay("2025-07-01", "2025-07-31").flatMap((day) =>
      Array.from({ length: 48 }, (_, index) => rowOf(day, index + 1)),
    ),
  ].join("\n");

async function expectUsable(page: Page, heading: string): Promise<void> {
  await expect(page.getByRole("heading", { level: 1 })).toContainText(heading);
  await expectAccessible(page);
  await expectFitsPhone(page);
}

async function fill(form: Locator | Page, values: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(values)) {
    await form
      .getByLabel(new RegExp(`^${label}\\s*(任意)?$`))
      .locator("visible=true")
      .fill(value);
  }
}

async function submit(page: Page, form: Locator | Page, button = "保存する"): Promise<void> {
  const answered = page.waitForResponse((response) => response.request().method() === "POST");
  await form.getByRole("button", { name: button, exact: true }).click();
  await answered;
  await expect(page.locator("form[aria-busy=true]")).toHaveCount(0);
}

async function follow(page: Page, task: string): Promise<void> {
  await page.goto("/staff");
  await page.getByRole("link", { name: task }).click();
  await page.waitForURL((url) => url.pathname !== "/staff");
}

const BILL_TOTAL = "5,355,168";

test("a retailer goes from an empty database to a customer who reads its bill", async ({ page, newPage }) => {
  test.slow();
  await test.step("the first administrator", async () => {
    await page.goto(/http\S+\/setup\?token=\S+/.exec(portal.output)![0]);
    await fill(page, { お名前: "渡辺 誠", メールアドレス: "first@example.com" });
    await choosePassword(page);
    await setUpSecondFactor(page);
    await expectUsable(page, "今日の業務");
    await expect(page.getByText("9項目中 0項目が完了")).toBeVisible();
  });

  await test.step("settings", async () => {
    await follow(page, "事業者情報を登録する");
    const [details, bank, terms] = [page.locator("#details"), page.locator("#bank"), page.locator("#terms")];
    await fill(details, {
      事業者名: "試験でんき株式会社",
      登録番号: "T1234567890123",
      郵便番号: "１０００００１",
      住所: "東京都千代田区試験町1-1",
      電話番号: "03-0000-0000",
      お問い合わせ先メールアドレス: "billing@example.com",
    });
    await submit(page, details);
    await expect(details.getByRole("alert")).toContainText("チェックデジット");
    await expectUsable(page, "事業者設定");
    await fill(details, { 登録番号: "T9234567890123" });
    await submit(page, details);
    await fill(bank, {
      金融機関コード: "0999",
      金融機関名: "試験銀行",
      支店コード: "001",
      支店名: "本店",
      口座番号: "1234567",
      口座名義カナ: "シケンデンキ（カ",
    });
    await submit(page, bank);
    await terms.getByLabel("翌月の決まった日").check();
    await fill(terms, { 日数または日: "15" });
    await submit(page, terms);
    await page
      .getByLabel("ロゴの画像")
      .setInputFiles({ name: "logo.png", mimeType: "image/png", buffer: pngOf(120, 40) });
    await expect(page.locator("input[name=logo]")).not.toHaveValue("");
    await submit(page, page, "ロゴを登録する");
    await expect(page.getByRole("img", { name: "現在のロゴ" })).toBeVisible();
  });

  await test.step("contracts, from the template as it is downloaded", async () => {
    const template = await (await page.request.get("/staff/imports/templates/contracts")).body();
    await importThroughPage(page, "contracts", "contracts.csv", template);
  });

  await test.step("the rates that the home page asks for", async () => {
    await follow(page, "2025年3月～2025年5月の燃料価格を入力する");
    await expect(page.getByLabel("3か月の最初の月")).toHaveValue("2025-03");
    await fill(page, { 原油: "70,000", LNG: "９００００", 石炭: "20000" });
    await submit(page, page);
    await expect(page.getByRole("row", { name: /^高圧/ }).getByRole("cell").nth(2)).toHaveText("3.25");
    await expectUsable(page, "単価・料率");

    await follow(page, "2025年8月分の容量拠出金相当額単価を入力する");
    await fill(page, {
      当月の容量拠出金の見込額: "74,400",
      前月の容量拠出金の実績額: "0",
      前月に請求した相当額: "0",
      全お客さまの使用電力量: "148,800",
    });
    await submit(page, page, "計算して保存する");
    await expect(page.getByRole("row", { name: /2025年8月分/ })).toContainText("0.50 円/kWh");

    await importThroughPage(
      page,
      "spot",
      "spot.csv",
      july("受渡日,時刻コード,エリアプライス東京(円/kWh)", (day, code) => `${day},${code},13.88`),
    );
    await importThroughPage(
      page,
      "meter",
      "meter.csv",
      july(
        "供給地点特定番号,年月日,時刻コード,電力量(kWh),力率",
        (day, code) => `0310112233445566778899,${day},${code},100,97`,
      ),
    );
  });

  await test.step("the first bill", async () => {
    await follow(page, "2025年8月分の料金を計算する");
    await page.getByRole("button", { name: "料金を計算する" }).click();
    await page.getByRole("link", { name: "1件の発行へ進む" }).click();
    await page.getByRole("button", { name: "1件を発行する" }).click();
    await expect(page.getByText("1件の請求書を発行しました。")).toBeVisible();
  });

  await test.step("an invitation", async () => {
    await follow(page, "お客さまを招待する");
    await page.getByRole("link", { name: "見本工業株式会社" }).click();
    await expectUsable(page, "見本工業株式会社");
    await page.getByRole("link", { name: "ユーザーを招待する" }).click();
    await fill(page, { メールアドレス: "keiri@example.com", お名前: "佐藤 美咲" });
    await page.getByRole("radio", { name: /^管理者/ }).check();
    await submit(page, page, "招待メールを送る");
    await page.goto("/staff");
    await expect(page.getByText("いま対応が必要なことはありません")).toBeVisible();
    await expect(page.getByText("ご利用開始の準備")).toHaveCount(0);
  });

  await test.step("the customer reads the bill", async () => {
    const invitation = (): string | undefined =>
      /http\S+\/invitation\?token=\S+/.exec(
        smtp.received.find(({ to }) => to.includes("keiri@example.com"))?.text ?? "",
      )?.[0];
    await expect.poll(invitation).toBeDefined();
    const customer = await newPage();
    await customer.goto(invitation()!);
    await choosePassword(customer);
    await customer.getByRole("main").locator("a[href^='/bills/']:not([href*=pdf])").first().click();
    await customer.waitForURL(/\/bills\/[\da-f-]{36}$/);
    for (const text of [BILL_TOTAL, "T9234567890123", "2025年9月16日", "試験銀行"])
      await expect(customer.getByRole("main")).toContainText(text);
    await expectAccessible(customer);
    expect(await pdfText(await (await customer.request.get(`${customer.url()}/pdf`)).body())).toContain(BILL_TOTAL);

    await customer.goto("/prices");
    await expect(customer.getByRole("row", { name: /2025年8月分/ }).getByRole("cell")).toHaveText([
      "12.61",
      "3.25",
      "4.88",
      "0.50",
      "3.98",
      "—",
    ]);
    await expect(customer.locator("#working")).toContainText("13.88円");
    await expectUsable(customer, "毎月の単価");
  });

  await test.step("a second site by hand, and a billed price that is guarded", async () => {
    await page.goto("/staff/contracts?q=03-1011-2233");
    await page.getByRole("link", { name: "本社工場" }).click();
    const prices = page.locator("#prices");
    await prices.getByText("単価を追加・修正する").click();
    await fill(prices, { 適用開始日: "2025-07-01", 基本料金単価: "1,700" });
    await submit(page, prices);
    await expect(prices.getByRole("alert")).toContainText("発行済み請求書1件");
    await expectUsable(page, "本社工場");
    await prices.getByLabel("発行済みの請求書を訂正する").locator("visible=true").check();
    await submit(page, prices);
    await expect(page.getByText("発行済みの請求書1件の計算根拠が変わりました")).toBeVisible();

    await page.getByRole("link", { name: "見本工業株式会社" }).click();
    await page.getByRole("link", { name: "ご使用場所を追加" }).click();
    await fill(page, { ご使用場所の名称: "大阪倉庫", 供給地点特定番号: "06-0000-0000-0000-0000-0001" });
    await submit(page, page, "登録する");
    await page.getByRole("link", { name: "高圧の契約を登録", exact: true }).click();
    await page.getByRole("radio", { name: /^実量制/ }).check();
    await page.getByLabel("料金区分").selectOption("flat");
    await fill(page, {
      契約番号: "K0002",
      供給開始日: "2025-09-10",
      計量日: "15",
      基本料金単価: "1500",
      全時間: "19.8",
    });
    await expectUsable(page, "契約を登録");
    await submit(page, page, "登録する");
    await expect(page.locator("#prices")).toContainText("19.80 円/kWh");
  });
});
