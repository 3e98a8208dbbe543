import type { Page } from "@playwright/test";
import { billContracts } from "@/lib/money/billing/run-chunk";
import { inTransaction } from "@/lib/platform/use-case/context";
import { eachMonth } from "@/lib/terms/calendar";
import { expect, expectAccessible, expectFitsPhone, test, usePortal } from "../support/e2e";
import { addContract, addRates, addReadings, setUpRetailer } from "../support/fixtures";
import { pdfText } from "../support/pdf-text";
import { signInAs } from "../support/sign-in";
import { createUser } from "../support/users";

const portal = usePortal({ data: "empty", today: "2025-04-10" });

const click = (page: Page, name: string | RegExp, role: "link" | "button" = "link") =>
  page.getByRole("main").getByRole(role, { name }).first().click();

async function decide(
  page: Page,
  decision: "承認する" | "質問を送る",
  message: string,
  asked: RegExp,
  outcome: string,
): Promise<void> {
  if (decision === "質問を送る") await page.getByText("お客さまに質問する").click();
  await page.getByLabel(decision === "承認する" ? /^承認の理由/ : "質問の内容").fill(message);
  await click(page, decision, "button");
  await expect(page.getByRole("dialog")).toContainText(asked);
  await page.getByRole("dialog").getByRole("button", { name: decision }).click();
  await expect(page.getByRole("status")).toContainText(outcome);
}

async function documentText(page: Page, name: string): Promise<string> {
  const href = await page.getByRole("link", { name }).first().getAttribute("href");
  return pdfText(await (await page.request.get(href!)).body());
}

test("a reduction and a cancellation go from the customer's form through approval to the bill", async ({
  page,
  newPage,
}) => {
  test.slow();
  const { context } = portal;
  const { db } = context;
  await setUpRetailer(db);
  await addRates(db, "2025-02", "2025-08");
  const shrinking = await addContract(db, { supplyStart: "2025-01-01", siteName: "東工場" });
  const { customerId } = shrinking;
  const leaving = await addContract(db, { supplyStart: "2025-01-01", siteName: "西工場", customerId });
  for (const contract of [shrinking, leaving]) await addReadings(db, contract, "2025-01-01", "2025-07-31");
  const bill = async (first: string, last: string) => {
    for (const billMonth of eachMonth(first, last)) {
      await inTransaction({ ...context, today: `${billMonth}-03` }, (inner) =>
        billContracts(inner, { contractIds: [shrinking.id, leaving.id], billMonth, mode: "draft-and-issue" }),
      );
    }
  };
  await bill("2025-02", "2025-04");
  const main = page.getByRole("main");
  const staff = await newPage();
  await signInAs(page, context, await createUser(context, { role: "administrator", customerId }));
  await signInAs(staff, context, await createUser(context, { role: "approver" }));

  await test.step("the customer estimates a reduction and asks for it", async () => {
    await page.goto("/contracts");
    await click(page, "東工場");
    await expect(main).toContainText("2026年10月31日");
    await expectAccessible(page);
    await click(page, /^契約電力の変更/);
    await page.getByLabel("変更後の契約電力").fill("600");
    await click(page, "試算する", "button");
    await expect(page.getByLabel("変更後の契約電力")).toHaveAccessibleDescription(/すでに600 kW/);
    await page.getByLabel("変更後の契約電力").fill("５００");
    await click(page, "試算する", "button");
    await expect(main).toContainText(/2025年7月1日.*150,000円.*759,200円/);
    await expectAccessible(page);
    await expectFitsPhone(page);
    expect(await documentText(page, "試算書を保存")).toContain("759,200円");
    await click(page, "この内容で申込みへ進む");
    await click(page, "この内容で申し込む", "button");
    await expect(page.getByRole("status").filter({ hasText: "受け付けました" })).toContainText("R2025-00001");
    expect(await documentText(page, "申込書")).toContain("759,200円");
  });

  await test.step("staff ask back, and then agree to the early reduction", async () => {
    await staff.goto("/staff/requests");
    await click(staff, "契約電力の変更");
    await expect(staff.getByRole("main")).toContainText("このままでは承認できません");
    await expect(staff.getByRole("button", { name: "承認する", exact: true })).toHaveCount(0);
    await expectAccessible(staff);
    await decide(staff, "質問を送る", "精算金がかかりますが、よろしいですか。", /質問を送りますか/, "質問を送りました");
    await page.reload();
    await page.getByRole("textbox", { name: "ご回答" }).fill("承知しています。");
    await click(page, "回答を送る", "button");
    await expect(page.getByRole("status")).toContainText("回答を送りました");

    await staff.reload();
    await staff.getByRole("checkbox", { name: /減少に合意する/ }).check();
    await expect(staff.getByRole("main")).toContainText("条件が変わりました");
    await click(staff, "この条件で計算し直す", "button");
    await decide(
      staff,
      "承認する",
      "計画を確認しました。",
      /承認しますか。2025年7月1日から.*759,200円/,
      "承認しました",
    );
    expect(await documentText(staff, "承諾書")).toContain("計画を確認しました。");
  });

  await test.step("the customer compares dates and cancels, and staff approve", async () => {
    await page.goto(`/contracts/${leaving.id}`);
    await click(page, /^解約/);
    await expect(main).toContainText("かからない最初の日は、2027年1月31日です");
    await expect(
      page
        .getByRole("img", { name: /棒グラフ/ })
        .locator(".recharts-bar-rectangle path")
        .first(),
    ).toBeVisible();
    await page.getByText("通りの終了日を表で見る").click();
    await expectAccessible(page);
    await expectFitsPhone(page);
    await click(page, "2025年12月31日");
    await expect(page.getByLabel("ご希望の供給最終日")).toHaveValue("2025-12-31");
    await page.getByLabel("ご希望の供給最終日").fill("2025-07-20");
    await click(page, "試算する", "button");
    await expect(main).toContainText(/供給最終日2025年7月31日.*解約にかかる費用8,300,400円/);
    await click(page, "この内容で申込みへ進む");
    await click(page, "この内容で申し込む", "button");
    await expect(main).toContainText("R2025-00002");

    await staff.goto("/staff/requests");
    await click(staff, "解約");
    await decide(staff, "承認する", "", /2025年7月31日に終了.*8,300,400円/, "承認しました");
  });

  await test.step("four months on, the bills say what the estimates said", async () => {
    await bill("2025-05", "2025-08");
    await portal.setToday("2025-08-05");
    for (const [kind, ...figures] of [
      ["契約電力の変更", "500 kW", "759,200円"],
      ["解約", "2,970,000円", "5,330,400円"],
    ] as const) {
      await page.goto("/requests");
      await click(page, kind);
      await click(page, "請求書を見る");
      await page.waitForURL(/\/bills\//);
      for (const figure of figures) await expect(main).toContainText(figure);
    }
    await page.goto(`/contracts/${leaving.id}`);
    await expect(main).toContainText("2025年7月31日に終了しました");
  });
});

test("staff announce new prices, and the customer refuses them in time", async ({ page, newPage }) => {
  await portal.setToday("2025-08-05");
  const { context } = portal;
  const contract = await addContract(context.db, { supplyStart: "2025-01-01", firstBillMonth: "2025-09" });
  const staff = await newPage();
  await signInAs(staff, context, await createUser(context, { role: "approver" }));
  await staff.goto("/staff/revisions");
  await click(staff, "料金改定を通知する");
  await staff.getByLabel("適用開始日").fill("2025-10-01");
  await staff.getByLabel("契約番号・お客さま番号").fill(contract.number);
  await staff.getByLabel(/^基本料金単価の増減/).fill("50");
  await click(staff, "対象と単価を確認する", "button");
  await staff.getByLabel("改定の理由", { exact: true }).fill("託送料金の改定のため。");
  await expectAccessible(staff);
  await click(staff, "通知する", "button");
  await staff.getByRole("dialog").getByRole("button", { name: "通知する" }).click();
  await expect(staff.getByRole("status")).toContainText("1件の契約に通知しました");

  await signInAs(page, context, await createUser(context, { role: "administrator", customerId: contract.customerId }));
  await page.goto(`/contracts/${contract.id}`);
  await expect(page.getByRole("main")).toContainText("1,550.00円");
  await click(page, /^解約/);
  await expect(page.getByRole("main")).toContainText("もっと安く終了できます");
  await click(page, "2025年9月30日に終了する方法を見る");
  await page.waitForURL(/price-refusal/);
  await click(page, "この内容で申込みへ進む");
  await click(page, "この内容で申し込む", "button");
  await expect(page.getByRole("main")).toContainText(/受け付けました.*供給最終日2025年9月30日/);
});
