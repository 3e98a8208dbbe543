import { eq } from "drizzle-orm";
import { beforeAll, expect, it } from "vitest";
import { bills } from "@/db/schema/bills";
import { monthlyReadings } from "@/db/schema/low-voltage";
import { fileFromBytes } from "@/lib/formats/files/source";
import { installmentMessages } from "@/lib/i18n/messages/installments";
import { billContracts } from "@/lib/money/billing/run-chunk";
import { searchPlans } from "@/lib/money/ledger/installments/view-plans";
import { importFile } from "@/lib/platform/imports/import-file";
import { inTransaction } from "@/lib/platform/use-case/context";
import { announceRevision } from "@/lib/service/revisions/announce-revision";
import { findMissingRates } from "@/lib/service/today/missing-rates";
import { findUnbilledPeriods } from "@/lib/service/today/unbilled-periods";
import { mendAdjustment, savePrices } from "@/lib/supply/contracts/save-prices";
import { energyFields } from "@/lib/supply/low-voltage/price-fields";
import { revisePrices } from "@/lib/supply/low-voltage/revise-prices";
import { viewFigures } from "@/lib/supply/rates/view-figures";
import { viewOwnUnitPrices } from "@/lib/supply/rates/view-unit-prices";
import { useDatabase } from "../support/database";
import { addRates, setUpRetailer } from "../support/fixtures";
import { correct, expectSoundBooks, key, spread } from "../support/ledger";
import { addShop, setUpMenus, TIERS } from "../support/low-voltage";
import { playContract } from "../support/requests";

const database = useDatabase();
const upload = (today: string, kind: string, text: string) =>
  importFile(database.context(today), { kind, file: fileFromBytes("file.csv", text) });
const spot = { adjustmentScheme: "spot", lossPercent: "4" };

beforeAll(async () => {
  await setUpRetailer(database.db);
  await addRates(database.db, "2025-02", "2025-08");
  await upload("2025-01-05", "table-units", "単価表の名称,請求月,単価\n東京ｖ1.0,2025-02,1.5\n東京v1.0,2025/3,-2");
});

it("holds only the bills of a table that lacks its unit, and corrects those whose unit changes", async () => {
  const [site, other] = [await playContract(database), await playContract(database)];
  const scheme = { contractId: site.contract.id, adjustmentScheme: "table" };
  await expect(mendAdjustment(database.context("2025-01-05"), { ...scheme, unitTable: "大阪" })).rejects.toThrow(
    "There is no table",
  );
  await mendAdjustment(database.context("2025-01-05"), { ...scheme, unitTable: "東京v1.0" });
  expect((await site.bill("2025-02", "2025-03"))!.priced.amounts).toMatchObject({ adjustment: "-268800.00" });
  expect(await site.bill("2025-04")).toBeUndefined();
  expect(await site.heldFor("2025-04")).toBe("adjustmentUnits");
  expect(await other.bill("2025-02", "2025-04")).toBeDefined();

  const staff = database.context("2025-04-10");
  expect(await findMissingRates(staff, await findUnbilledPeriods(staff))).toEqual([
    { table: "adjustmentUnits", key: "2025-04", name: "東京v1.0", bills: 1 },
  ]);
  expect(
    (await viewFigures(staff, "tableUnits", { table: "tableUnits", key: "東京v1.0.2025-03" })).chosen,
  ).toMatchObject({ issuedBills: 1 });
  const { rows } = await viewOwnUnitPrices(database.context("2025-04-10", site.customer), {});
  expect(rows.map(({ lines }) => [lines.adjustment?.amount, lines.fuel])).toEqual([
    ["-2.00", undefined],
    ["1.50", undefined],
  ]);

  await upload("2025-04-10", "table-units", "Table name,Bill month,Unit price\n東京v1.0,2025-03,-1");
  await correct(staff, site.contract);
  expect((await site.billsOf()).at(-1)!.priced.amounts.adjustment).toBe("-134400.00");
  await expectSoundBooks(staff);
});

it("changes a scheme only by a revision, which can be refused and outlasts later prices", async () => {
  const site = await playContract(database);
  const { id: contractId, number } = site.contract;
  const file = `契約番号,適用開始日,bands,basicUnit,all,調整方式,損失率\n${number},2025-03-01,flat,1500,4,市場連動,4`;
  await expect(upload("2025-01-10", "contract-changes", file)).rejects.toThrow("through a price revision");

  await announceRevision(database.context("2025-01-10"), {
    contractId,
    startsOn: "2025-03-01",
    basicUnit: 1500,
    all: 4,
    ...spot,
    reason: "改定",
    ...key(),
  });
  expect((await site.told())[0]!.body).toContain("→ Market-linked (losses of 4%, no cap)");
  expect((await site.draft("2025-02-14", "price-refusal")).assessed!.estimate.effectiveOn).toBe("2025-02-28");
  await savePrices(database.context("2025-01-11"), {
    contractId,
    fromDay: "2025-04-01",
    bands: "flat",
    basicUnit: 1500,
    all: 5,
  });

  await site.bill("2025-02", "2025-05");
  // 7 yen ÷ 0.96 × 1.1 is cut to 8.02.
  expect((await site.billsOf()).map(({ priced }) => priced.amounts.spot)).toEqual([
    undefined,
    undefined,
    "1193376.00",
    "1154880.00",
  ]);
  await expectSoundBooks(database.context("2025-06-05"));
});

it("leaves the market-linked line out of a settlement, in the estimate and on the bill alike", async () => {
  const site = await playContract(database);
  await mendAdjustment(database.context("2025-01-05"), { contractId: site.contract.id, ...spot });
  await site.bill("2025-02", "2025-04");
  const request = await site.send("2025-04-10", "cancel", { reason: "switch" });
  await site.decide("2025-04-12", request);
  expect([request.estimate.totalYen, (await site.bill("2025-05", "2025-08"))!.priced.fees]).toEqual([
    8_300_400, 8_300_400,
  ]);
});

it.each([
  [spot, "2025年2月分 市場連動料金の分割請求"],
  [{ adjustmentScheme: "table", unitTable: "東京v1.0" }, "2025年2月分 燃料費等調整額の分割請求"],
])("names a plan for the line that it spread under %o, whatever scheme follows", async (scheme, title) => {
  const site = await playContract(database);
  const { id: contractId, number } = site.contract;
  const staff = database.context("2025-01-05");
  await mendAdjustment(staff, { contractId, ...scheme });
  await spread(staff, { billMonth: "2025-02", item: "market", numbers: number, publicNoticeOn: "2025-01-04" });
  expect((await site.told())[0]!.body).toContain("Market adjustment or its counterpart: 50%");
  await site.bill("2025-02");
  const revision = { contractId, startsOn: "2025-04-01", basicUnit: 1500, all: 20, adjustmentScheme: "terms" };
  await announceRevision(database.context("2025-02-10"), { ...revision, reason: "改定", ...key() });

  const { rows } = await searchPlans(database.context("2025-04-10", site.customer), {});
  expect(rows.map(installmentMessages.ja.planTitle)).toEqual([title]);
});

it("gives a low-voltage menu the table that it names, from the day of those prices", async () => {
  const staff = database.context("2025-04-01");
  const { tiered } = await setUpMenus(staff);
  await upload("2025-04-01", "table-units", "unitTable,billMonth,unit\n店舗,2025-06,2.25");
  const [named, common] = [await addShop(staff), await addShop(staff, { menuName: "夜間" })];
  await revisePrices(staff, {
    menuId: tiered,
    fromDay: "2025-05-01",
    basicUnit: "300",
    ...energyFields(TIERS),
    unitTable: "店舗",
    reason: "改定",
  });
  const readings = [named, common].flatMap(({ id: contractId }) =>
    ["2025-05", "2025-06"].map((billMonth) => ({ contractId, billMonth, kwh: "100" })),
  );
  await database.db.insert(monthlyReadings).values(readings);
  for (const billMonth of ["2025-05", "2025-06"])
    await inTransaction(database.context("2025-06-20"), (context) =>
      billContracts(context, { contractIds: [named.id, common.id], billMonth, mode: "draft-and-issue" }),
    );
  const adjustmentsOf = async ({ id }: { id: string }) =>
    (await database.db.select().from(bills).where(eq(bills.contractId, id)).orderBy(bills.billMonth)).map(
      ({ priced }) => priced.amounts.adjustment,
    );
  expect(await adjustmentsOf(named)).toEqual(["-150.00", "225.00"]);
  expect(await adjustmentsOf(common)).toEqual(["-150.00", "-150.00"]);
  const customer = {
    kind: "customer",
    userId: named.id,
    name: "",
    role: "viewer",
    customerId: named.customerId,
    siteIds: null,
  } as const;
  expect((await viewOwnUnitPrices(database.context("2025-06-20", customer), {})).chosen!.lines.adjustment!.amount).toBe(
    "2.25",
  );
});
