import type { Page } from "@playwright/test";
import { desc, eq } from "drizzle-orm";
import { customers, sites } from "@/db/schema/customers";
import { mails } from "@/db/schema/notices";
import { expect, expectAccessible, expectFitsPhone, signIn, test, usePortal } from "../support/e2e";
import { choosePassword, enterCode, setUpSecondFactor } from "../support/sign-in";
import { codeOf, createUser, PASSWORD } from "../support/users";
import { PHONE } from "../support/viewports";

const portal = usePortal({ data: "empty" });

async function linkMailedTo(email: string, path: string): Promise<string> {
  const find = async (): Promise<string | undefined> => {
    const sent = await portal.context.db
      .select()
      .from(mails)
      .where(eq(mails.recipient, email))
      .orderBy(desc(mails.createdAt));
    return new RegExp(`${portal.url}${path}\\?token=\\S+`).exec(sent.map(({ body }) => body).join("\n"))?.[0];
  };
  await expect.poll(find).toBeDefined();
  return (await find())!;
}

async function expectUsable(page: Page, heading: string): Promise<void> {
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(heading);
  await expectAccessible(page);
  await expectFitsPhone(page);
}

const press = (page: Page, name: string): Promise<void> =>
  page.getByRole("button", { name, exact: true }).last().click();

async function pressAndConfirm(page: Page, name: string): Promise<void> {
  await press(page, name);
  await page.getByRole("dialog").getByRole("button", { name }).click();
}

test("from the set-up link to a colleague who is invited, protected and disabled", async ({ page: staff, newPage }) => {
  const { db } = portal.context;
  const [customer] = await db.insert(customers).values({ number: "C1", name: "試験商事株式会社" }).returning();
  const customerId = customer!.id;
  await db.insert(sites).values(
    ["北工場", "南倉庫"].map((name, index) => ({
      customerId,
      name,
      area: "tokyo" as const,
      supplyPoint: "03".padEnd(22, String(index)),
    })),
  );

  const setupLink = /http\S+\/setup\?token=\S+/.exec(portal.output)![0];
  await staff.goto(setupLink);
  await staff.getByLabel("お名前").fill("渡辺 誠");
  await staff.getByLabel("メールアドレス").fill("first@example.com");
  await staff.getByLabel("新しいパスワード").fill("Password1234!");
  await press(staff, "管理者を登録する");
  await expect(staff.getByRole("main").getByRole("alert")).toContainText("新しいパスワード: よく使われる");
  await expect(staff.getByLabel("お名前")).toHaveValue("渡辺 誠");
  await expectUsable(staff, "最初の管理者の登録");
  await choosePassword(staff);

  await staff.goto(`/staff/customers/${customerId}/users`);
  await expectUsable(staff, "2段階認証の設定");
  const recoveryCode = await staff
    .getByRole("list", { name: "リカバリーコード" })
    .getByRole("listitem")
    .first()
    .innerText();
  await setUpSecondFactor(staff);
  await staff.getByLabel("メールアドレス").fill("owner@example.com");
  await staff.getByLabel("お名前").fill("佐藤 美咲");
  await staff.getByRole("radio", { name: /^管理者/ }).check();
  await press(staff, "招待メールを送る");
  await expect(staff.getByRole("status")).toContainText("owner@example.com");
  await expect(staff.getByLabel("お名前")).toHaveValue("");
  await expectUsable(staff, "ユーザー");

  const owner = await newPage();
  await owner.goto(setupLink);
  await expect(owner.getByRole("heading", { level: 1 })).toHaveText("このリンクは使えません");
  await owner.goto(await linkMailedTo("owner@example.com", "/invitation"));
  await choosePassword(owner);
  await owner.goto("/account/colleagues");
  await owner.getByLabel("メールアドレス").fill("north@example.com");
  await owner.getByLabel("お名前").fill("鈴木 一郎");
  await owner.getByRole("radio", { name: /^閲覧者/ }).check();
  await owner.getByLabel("選んだ場所のみ").check();
  await owner.getByLabel("北工場").check();
  await owner.getByRole("radio", { name: "English" }).check();
  await press(owner, "招待メールを送る");
  await expect(owner.getByRole("row", { name: /鈴木 一郎/ })).toContainText("1か所");

  const colleague = await newPage();
  await colleague.goto(await linkMailedTo("north@example.com", "/invitation"));
  await choosePassword(colleague);
  await colleague.goto("/account");
  await expectUsable(colleague, "Your account");
  await expect(colleague.getByRole("main")).toContainText("北工場");
  await expect(colleague.getByRole("main")).not.toContainText("南倉庫");
  await press(colleague, "日本語");
  await expect(colleague).toHaveTitle(/^アカウント設定/);
  expect((await colleague.goto("/account/colleagues"))!.status()).toBe(403);
  await expectUsable(colleague, "この操作を行う権限がありません");

  await pressAndConfirm(owner, "全ユーザーに必須にする");
  await owner.waitForURL(/second-factor/);
  await setUpSecondFactor(owner);
  await colleague.goto("/account");
  await setUpSecondFactor(colleague);
  await owner.getByRole("link", { name: "鈴木 一郎" }).click();
  await expectUsable(owner, "鈴木 一郎");
  await pressAndConfirm(owner, "利用を停止する");
  await expect(owner.getByRole("status")).toHaveText("利用を停止しました。");
  await colleague.reload();
  await expectUsable(colleague, "ログイン");

  await signIn(staff, "first@example.com", PASSWORD);
  await expectUsable(staff, "2段階認証");
  await enterCode(staff, recoveryCode);
  await staff.goto(`/staff/customers/${customerId}`);
  await press(staff, "お客さまの画面を見る");
  await staff.waitForURL("/");
  await expect(staff.getByRole("banner")).toContainText("試験商事株式会社 さまの画面を閲覧しています");
  await expectAccessible(staff);
  await press(staff, "業務管理に戻る");
  await staff.waitForURL(`/staff/customers/${customerId}`);

  await staff.setViewportSize(PHONE);
  await staff.getByText("メニュー", { exact: true }).locator("..").click();
  await staff.getByRole("navigation").getByText("設定・管理").click();
  await staff.getByRole("navigation").getByRole("link", { name: "操作履歴" }).click();
  await expect(staff.getByRole("row", { name: /試験商事株式会社の画面の閲覧を始めました/ })).toContainText("渡辺 誠");
  await expect(staff.getByRole("navigation", { name: "メインメニュー" })).toBeHidden();
  await staff.getByLabel("キーワード").fill("北工場");
  await press(staff, "検索");
  await expect(staff.getByRole("row")).toHaveCount(2);
  await expect(staff.getByRole("row").last()).toContainText(
    /ユーザーを招待しました（north@example.com）.*閲覧者.*佐藤 美咲/,
  );
  await expectUsable(staff, "操作履歴");
});

test("a user resets a password, adds an app and signs another device out", async ({ page, newPage }) => {
  const [customer] = await portal.context.db
    .insert(customers)
    .values({ number: "C2", name: "第二商事株式会社" })
    .returning();
  const { email } = await createUser(portal.context, { role: "viewer", customerId: customer!.id });
  const password = "copper violin harbour";

  await page.goto("/forgot-password");
  await page.getByLabel("メールアドレス").fill(email);
  await press(page, "リンクを送る");
  await page.waitForURL(/sent/);
  await page.goto(await linkMailedTo(email, "/reset-password"));
  await choosePassword(page, password);

  const phone = await newPage();
  await signIn(phone, email, password);
  await page.goto("/account");
  await press(page, "ログアウトさせる");
  await expect(page.getByRole("status")).toHaveText("ログアウトさせました。");
  await phone.goto("/account");
  await expect(phone).toHaveURL("/login?next=%2Faccount");

  await page.getByRole("link", { name: "2段階認証を設定する" }).click();
  await page.getByLabel("リカバリーコードを保管しました").check();
  await page.getByLabel("確認コード").fill(codeOf(await page.locator("main code").innerText()));
  await page.getByLabel("現在のパスワード").fill(password);
  await press(page, "2段階認証を設定する");
  await expect(page.getByRole("status")).toHaveText("2段階認証を設定しました。");
  await expect(page.getByRole("main")).toContainText("残り10個");

  const stolen = await page.context().cookies();
  await page.getByText("アカウントメニュー").locator("..").click();
  await press(page, "ログアウト");
  await page.waitForURL("/login");
  await page.context().addCookies(stolen);
  await page.goto("/account");
  await expect(page).toHaveURL(/\/login/);
});

test("signing in needs no scripts, and behind HTTPS gives a secure cookie and strict headers", async ({ browser }) => {
  const [customer] = await portal.context.db
    .insert(customers)
    .values({ number: "C3", name: "第三商事株式会社" })
    .returning();
  const { email } = await createUser(portal.context, { role: "viewer", customerId: customer!.id });
  const context = await browser.newContext({
    javaScriptEnabled: false,
    extraHTTPHeaders: { "x-forwarded-proto": "https" },
  });
  const page = await context.newPage();

  await page.goto("/login?next=/account");
  await page.getByLabel("メールアドレス").fill(email);
  await page.getByLabel("パスワード", { exact: true }).fill("not the password");
  await press(page, "ログイン");
  await expect(page.getByRole("alert")).toContainText("メールアドレスまたはパスワードが正しくありません。");
  await page.getByLabel("パスワード", { exact: true }).fill(PASSWORD);
  await press(page, "ログイン");
  await expect(page).toHaveURL("/account");

  expect(await context.cookies()).toContainEqual(
    expect.objectContaining({ name: "__Host-denki-session", secure: true, httpOnly: true, sameSite: "Lax" }),
  );
  expect((await page.reload())!.headers()).toMatchObject({
    "cache-control": expect.stringContaining("no-store"),
    "content-security-policy": expect.stringMatching(
      /script-src 'nonce-[^']+' 'strict-dynamic';.*frame-ancestors 'none'/,
    ),
    "strict-transport-security": expect.stringContaining("max-age=31536000"),
    "x-content-type-options": "nosniff",
  });
  await context.close();
});
