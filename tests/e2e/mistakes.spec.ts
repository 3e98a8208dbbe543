import { and, eq } from "drizzle-orm";
import { sessions } from "@/db/schema/accounts";
import { bills } from "@/db/schema/bills";
import { voidedBills } from "@/db/schema/corrections";
import { billContracts } from "@/lib/money/billing/run-chunk";
import { inTransaction } from "@/lib/platform/use-case/context";
import { expect, expectAccessible, expectFitsPhone, test, usePortal } from "../support/e2e";
import { addContract, addCustomer, addRates, addReadings, setUpRetailer } from "../support/fixtures";
import { signInAs } from "../support/sign-in";
import { createUser, forgetUsedCodes } from "../support/users";

const portal = usePortal({ data: "empty", today: "2025-08-04" });

async function billedSite(siteName: string, julyKwh = 100) {
  const { db } = portal.context;
  await setUpRetailer(db);
  await addRates(db, "2025-07", "2025-08");
  const contract = await addContract(db, { siteName, supplyStart: "2025-06-01" });
  await addReadings(db, contract, "2025-06-01", "2025-06-30");
  await addReadings(db, contract, "2025-07-01", "2025-07-31", { kwh: julyKwh });
  await inTransaction(portal.context, (context) =>
    billContracts(context, { contractIds: [contract.id], billMonth: "2025-07", mode: "draft-and-issue" }),
  );
  return contract;
}

const signInApprover = async (page) =>
  signInAs(page, portal.context, await createUser(portal.context, { role: "administrator" }));
const goAhead = (page) => page.getByRole("checkbox", { name: "確認しました。この内容で進めます" }).check();

test("a doubted draft comes first, and is issued only once it is accepted", async ({ page }) => {
  await billedSite("普通の工場");
  await billedSite("桁違いの工場", 1000);
  await signInApprover(page);
  await page.goto("/staff/billing/2025-08");
  await page.getByRole("button", { name: "料金を計算する" }).click();
  await expect(page.getByRole("link", { name: "1件の発行へ進む" })).toBeVisible();
  await expect(page.getByRole("row", { name: /桁違いの工場/ })).toContainText(/4,353,120円.*48,000 kWh/);
  await expectAccessible(page);
  await expectFitsPhone(page);
  await page.getByRole("link", { name: "桁違いの工場" }).click();
  await page.getByRole("textbox", { name: "理由" }).first().fill("増産を電話で確認");
  await page.getByRole("button", { name: "正しいので了承する" }).click();
  await expect(page.getByText("了承済み: 増産を電話で確認")).toBeVisible();
  await page.goto("/staff/billing/2025-08");
  await expect(page.getByRole("link", { name: "2件の発行へ進む" })).toBeVisible();
});

test("a site billed to the wrong company is moved, after showing what that does", async ({ page, newPage }) => {
  const { db } = portal.context;
  const [contract, right] = [await billedSite("取り違えた倉庫"), await addCustomer(db, { name: "正しい物流株式会社" })];
  const [bill] = await db.select().from(bills).where(eq(bills.contractId, contract.id));
  await signInApprover(page);
  await page.goto(`/staff/customers/${contract.customerId}/sites/${contract.siteId}`);
  const form = page.locator("details", { hasText: "正しいお客さまに付け替える" });
  await form.locator("summary").click();
  await form.getByLabel("正しいお客さま番号").fill(right.number);
  await form.getByLabel("理由").fill("登録時の取り違え");
  await form.getByRole("button").click();
  await expect(form.getByRole("alert")).toContainText(
    new RegExp(`正しい物流株式会社.*${bill!.number}（4,353,120円）は無効`),
  );
  expect(await db.$count(voidedBills)).toBe(0);
  await expectAccessible(page);
  await expectFitsPhone(page);
  await goAhead(page);
  await form.getByRole("button").click();
  await expect(page.getByRole("heading", { name: "正しい物流株式会社" })).toBeVisible();

  const wrong = await newPage();
  await signInAs(
    wrong,
    portal.context,
    await createUser(portal.context, { role: "administrator", customerId: contract.customerId }),
  );
  for (const path of ["/", "/bills", "/notices", "/usage", "/payments"]) {
    await wrong.goto(portal.url + path);
    await expect(wrong.locator("body")).not.toContainText("取り違えた倉庫");
  }
  await expect(wrong.getByRole("main")).toContainText(bill!.number);
  expect((await wrong.goto(`${portal.url}/bills/${bill!.id}`))!.status()).toBe(404);
  await page.goto("/staff");
  await expect(page.getByRole("main")).toContainText("登録時の取り違え");
});

test("a form keeps its text through a lost connection and a new sign-in, and never undoes another tab", async ({
  page,
  context,
  browserErrors,
}) => {
  const customer = await addCustomer(portal.context.db);
  const user = await createUser(portal.context, { role: "operator" });
  await signInAs(page, portal.context, user);
  const edit = `/staff/customers/${customer.id}/edit`;
  const stale = await context.newPage();
  for (const tab of [page, stale]) await tab.goto(edit);
  const [address, save] = [page.getByRole("textbox", { name: /^住所/ }), page.getByRole("button", { name: "保存" })];
  await address.fill("大阪市北区1-1");

  await context.setOffline(true);
  await save.click();
  await expect(page.getByText("サーバーから応答がありませんでした")).toBeVisible();
  await context.setOffline(false);
  browserErrors.length = 0;

  await portal.context.db.delete(sessions);
  await save.click();
  await page.waitForURL(/\/login/);
  await forgetUsedCodes(portal.context, user);
  await signInAs(page, portal.context, user);
  await page.goto(edit);
  await expect(address).toHaveValue("大阪市北区1-1");
  await save.click();
  await page.waitForURL((url) => url.pathname !== edit);

  await stale.getByRole("button", { name: "保存" }).click();
  await expect(stale.getByRole("main")).toContainText("→ 大阪市北区1-1");
});

test("Back and sending again does not double a charge", async ({ page }) => {
  const { id } = await billedSite("工事のある工場");
  await signInApprover(page);
  const review = `/staff/charges/review?contractId=${id}&kind=construction&amountYen=110000&note=引込線`;
  const issue = page.getByRole("main").getByRole("button", { name: /発行/ });
  await page.goto(review);
  await issue.click();
  await page.waitForURL((url) => !url.pathname.endsWith("review"));
  await page.goto(review);
  await issue.click();
  await expect(page.getByText(/同じ内容を.*に送信済みです/)).toBeVisible();
  expect(await portal.context.db.$count(bills, and(eq(bills.contractId, id), eq(bills.kind, "charges")))).toBe(1);
});
