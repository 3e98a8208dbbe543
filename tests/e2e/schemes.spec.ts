import type { Page } from "@playwright/test";
import { sites } from "@/db/schema/customers";
import { eachDay } from "@/lib/terms/calendar";
import { expect, expectAccessible, expectFitsPhone, test, usePortal } from "../support/e2e";
import { addCustomer, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";
import { importThroughPage } from "../support/imports";
import { signInAs } from "../support/sign-in";
import { createUser } from "../support/users";

const portal = usePortal({ data: "empty", today: "2025-07-05" });

async function addContractOnScreen(
  staff: Page,
  siteId: string,
  number: string,
  energyUnit: string,
  chooseScheme: () => Promise<void>,
): Promise<void> {
  await staff.goto(`/staff/contracts/new?siteId=${siteId}`);
  const values = {
    contractNumber: number,
    contractKw: "600",
    meteringDay: "1",
    supplyStart: "2025-06-01",
    basicUnit: "1500",
    summer: energyUnit,
    other: energyUnit,
  };
  await staff.locator("[name=sizing][value=negotiated]").check();
  for (const [name, value] of Object.entries(values)) await staff.locator(`[name=${name}]`).fill(value);
  await chooseScheme();
  await expectAccessible(staff);
  await staff.locator("[name=basicUnit]").press("Enter");
  await staff.waitForURL(/\/staff\/contracts\/[\da-f-]{36}/);
}

test("each scheme goes from its set-up to the customer's bill", async ({ page, newPage }) => {
  test.slow();
  const { context } = portal;
  const { db } = context;
  await setUpRetailer(db);
  await addRates(db, "2025-07", "2025-07", { capacityUnit: "0.5" });
  const { id: customerId } = await addCustomer(db);
  const rows = ["単価表工場", "市場連動工場"].map((name, index) => ({
    customerId,
    name,
    supplyPoint: `03${"7".repeat(19)}${index}`,
    area: "tokyo" as const,
  }));
  const [tableSite, spotSite] = await db.insert(sites).values(rows).returning();
  for (const site of rows)
    await addReadings(db, site, "2025-06-01", "2025-06-30", { kwh: (_, halfHour) => (halfHour === 36 ? 150 : 100) });
  const staff = await newPage();
  await signInAs(staff, context, await createUser(context, { role: "operator" }));

  await staff.goto("/staff/rates?table=tableUnits");
  await staff.getByLabel("単価表の名称").fill("東京標準");
  await staff.getByLabel("請求月").fill("2025-07");
  await staff.getByLabel("単価", { exact: true }).fill("－１．５");
  await staff.getByRole("button", { name: "保存" }).click();
  await expect(staff.getByRole("rowheader", { name: "東京標準 2025年7月分" })).toBeVisible();
  await expectAccessible(staff);
  const prices = eachDay("2025-06-01", "2025-06-30").flatMap((day) =>
    Array.from({ length: 48 }, (_, index) => `${day},${index + 1},${index === 36 ? "40.00" : "8.00"}`),
  );
  await importThroughPage(
    staff,
    "spot",
    "spot.csv",
    ["受渡日,時刻コード,エリアプライス東京(円/kWh)", ...prices].join("\n"),
  );

  await addContractOnScreen(staff, tableSite!.id, "T1", "20", async () => {
    await staff.getByLabel("調整方式").selectOption("table");
    await staff.getByLabel("単価表の名称").selectOption("東京標準");
  });
  await addContractOnScreen(staff, spotSite!.id, "S1", "4", async () => {
    await staff.getByLabel("調整方式").selectOption("spot");
    await staff.getByLabel("損失率").fill("4");
    await staff.getByLabel("市場価格の上限").fill("24");
  });
  const issued = await runMonth(context, "2025-07");
  const open = (site: typeof spotSite) => page.goto(`/bills/${issued.find((bill) => bill.siteId === site!.id)!.id}`);
  const main = page.getByRole("main");
  await signInAs(page, context, await createUser(context, { role: "viewer", customerId }));

  await open(tableSite);
  await expect(main).toContainText("-218,250.00円");
  await expect(main).toContainText("単価表「東京標準」");

  // Each day 4,700 kWh at 9.16 yen, and 150 kWh at the cap's 27.50.
  await open(spotSite);
  await expect(main).toContainText("1,415,310.00円");
  await expect(main).toContainText(/お支払いの平均単価9.73円.*9.54円/);
  await page.getByLabel("表示する範囲").selectOption({ label: "2025年6月2日" });
  await page.locator("#market summary").click();
  await expect(page.getByRole("row", { name: "18:00～18:30 150.0 kWh 40.00円 27.50円", exact: true })).toBeVisible();
  await expectAccessible(page);
  await expectFitsPhone(page);
  await page.goto(`/usage/savings?siteId=${spotSite!.id}`);
  await expect(main).toContainText(/料金の差8,253円の削減/);
});
