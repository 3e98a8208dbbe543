import { bills } from "@/db/schema/bills";
import { expect, expectAccessible, expectFitsPhone, test, usePortal } from "../support/e2e";
import { addContract, addRates, addReadings, setUpRetailer } from "../support/fixtures";
import { pdfText } from "../support/pdf-text";
import { signInAs } from "../support/sign-in";
import { createUser } from "../support/users";

const portal = usePortal({ data: "empty", today: "2025-07-04" });

test("a plant with reserve and backup supply goes from set-up to a paid bill", async ({ page, newPage }) => {
  const { context } = portal;
  await setUpRetailer(context.db);
  await addRates(context.db, "2025-07", "2025-07");
  const contract = await addContract(context.db, { voltage: "extra-high" });
  const kwh = (day, halfHour) => (day === "2025-06-10" && halfHour >= 18 && halfHour < 22 ? 380 : 100);
  await addReadings(context.db, contract, "2025-06-01", "2025-06-30", { kwh });
  await addReadings(context.db, contract, "2025-06-01", "2025-06-30", { kwh: 0, meter: "reserve" });

  async function submit(on, title, values, button = "保存する") {
    await on.getByText(title, { exact: true }).last().click();
    const form = on.locator("details[open]").filter({ hasText: title });
    for (const [name, value] of Object.entries(values)) {
      const control = form.locator(`[name=${name}]`);
      await (name.endsWith("Time") ? control.selectOption(value) : control.fill(value));
    }
    await form.getByRole("button", { name: button }).click();
  }

  await signInAs(page, context, await createUser(context, { role: "operator" }));
  await page.goto(`/staff/contracts/${contract.id}`);
  await page.getByRole("link", { name: "設定・使用の通知" }).click();
  await submit(page, "予備電力を設定・変更する", { fromDay: "2025-06-01", basicUnit: "80" });
  await expect(page.getByRole("main")).toContainText("80円/kW");
  const backup = { kw: "200", basicUnit: "1,000", idlePercent: "30", scheduledUnit: "15", unscheduledUnit: "25" };
  await submit(page, "自家発補給電力を設定・変更する", { fromDay: "2025-06-01", ...backup });
  await expect(page.getByRole("main")).toContainText("25円/kWh");
  await expectAccessible(page);

  await page.goto(`/staff/contracts/${contract.id}/curtailments`);
  await page.getByRole("textbox", { name: "延べ日数" }).fill("1");
  await page.getByRole("textbox", { name: "延べ時間" }).fill("5");
  await page.getByRole("button", { name: "保存する" }).click();
  await expect(page.getByRole("status")).toContainText("2025年7月分の請求書に反映されます");

  const customer = await newPage();
  await signInAs(
    customer,
    context,
    await createUser(context, { role: "administrator", customerId: contract.customerId }),
  );
  await customer.goto(`/contracts/${contract.id}`);
  await customer.getByRole("link", { name: "使用・定期検査を通知する" }).click();
  await submit(customer, "予定を追加する", { firstDay: "2025-10-06", lastDay: "2025-10-08" }, "追加する");
  await expect(customer.getByRole("main")).toContainText("2025年10月6日～2025年10月8日");
  await customer.locator("[name=condition][value=unscheduled]").evaluate((radio: HTMLElement) => radio.click());
  await submit(
    customer,
    "使用を通知する",
    { startDay: "2025-06-10", endDay: "2025-06-10", endTime: "11:00" },
    "内容を確認する",
  );
  await expect(customer.getByRole("main")).toContainText("25円/kWh");
  await customer.getByRole("button", { name: "この内容で通知する" }).click();
  await expect(customer.getByRole("main")).toContainText("使用の通知を受け付けました");
  await expectAccessible(customer);
  await expectFitsPhone(customer);

  await page.goto("/staff/billing/2025-07");
  await page.getByRole("button", { name: "料金を計算する" }).click();
  await page.getByRole("link", { name: "1件の発行へ進む" }).click();
  await page.getByRole("button", { name: "1件を発行する" }).click();
  await expect(page.getByText("1件の請求書を発行しました。")).toBeVisible();

  // Basic 900,000 + 48,000 + 200,000, less 1% of 1,100,000; 144,800 kWh × 20 + 320 × 25; 145,120 kWh × 3.98.
  const [bill] = await context.db.select().from(bills);
  expect(bill.amountDueYen).toBe(4_618_577);
  await page.goto(`/staff/payments/accounts/${contract.customerId}/record`);
  await page.getByLabel("入金額").fill("4,618,577");
  await page.getByRole("button", { name: "入金を登録する" }).click();
  await expect(page.getByRole("status")).toBeVisible();

  await customer.goto(`/bills/${bill.id}`);
  const pdf = await pdfText(await (await customer.request.get(`/bills/${bill.id}/pdf`)).body());
  for (const shown of ["予備電力", "48,000.00", "200,000.00", "8,000.00", "11,000.00", "4,618,577"]) {
    await expect(customer.getByRole("main")).toContainText(shown);
    expect(pdf).toContain(shown);
  }
  await expect(customer.getByRole("main")).toContainText("お支払い済み");
});
