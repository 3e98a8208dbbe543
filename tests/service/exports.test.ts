import { randomUUID } from "node:crypto";
import { sql } from "drizzle-orm";
import { unzipSync } from "fflate";
import { beforeEach, describe, expect, it } from "vitest";
import { exportAllBills, exportOwnBills } from "@/lib/service/exports/export-bills";
import { exportLedger, sumLedger } from "@/lib/service/exports/export-ledger";
import { viewMonth } from "@/lib/service/exports/view-month";
import { MOST_PDFS } from "@/lib/service/exports/zip-limit";
import { sum } from "@/lib/terms/money";
import { useDatabase } from "../support/database";
import { addContract, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";
import { pdfText } from "../support/pdf-text";

const database = useDatabase({ per: "test" });
const staff = () => database.context("2025-07-04");
let own, issued;
const customer = (siteIds = null) =>
  database.context("2025-07-04", {
    kind: "customer",
    userId: randomUUID(),
    name: "担当",
    role: "viewer",
    customerId: own.customerId,
    siteIds,
  });

const bytesOf = async (file) => Buffer.from(await new Response((await file).body).arrayBuffer());
async function recordsOf(file) {
  const text = (await bytesOf(file)).toString();
  expect(text[0]).toBe("\uFEFF");
  const [header, ...rows] = text
    .slice(1)
    .trimEnd()
    .split("\r\n")
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(header.map((name, index) => [name, row[index]])));
}

/** Copies of a bill, as bills of charges, of which a month may hold any number. */
const copyBill = (count: number, supersededOn: string | null = null) =>
  database.db.execute(sql`
    insert into bills select (jsonb_populate_record(b, jsonb_build_object('id', gen_random_uuid(), 'kind', 'charges',
      'number', 'X' || n, 'superseded_on', ${supersededOn}::text))).*
    from bills b, generate_series(1, ${count}::int) n where b.id = ${issued[0].id}`);

beforeEach(async () => {
  const { db } = database;
  await setUpRetailer(db);
  await addRates(db, "2025-07", "2025-07");
  own = await addContract(db, { siteName: "=1+1", prices: { energyUnits: { all: "20.01" } } });
  const contracts = [own, await addContract(db, { customerId: own.customerId }), await addContract(db)];
  for (const contract of contracts) await addReadings(db, contract, "2025-06-01", "2025-06-30", { kwh: 100.01 });
  await addContract(db, { customerId: own.customerId, siteName: "未着工場" });
  issued = await runMonth(staff(), "2025-07");
});

describe("a month's bills", () => {
  it("sums each live bill's own tax, and names the sites still to be billed", async () => {
    await copyBill(1, "2025-07-04");
    const view = await viewMonth(customer(), {});
    const [first, second] = issued;
    expect(view).toMatchObject({ month: "2025-07", awaited: ["未着工場"], pdfCount: 3, byRate: [{ taxRate: "10" }] });
    expect(view.total).toMatchObject({
      count: 2,
      taxYen: first.taxYen + second.taxYen,
      totalYen: first.totalYen + second.totalYen,
    });
    expect((await viewMonth(customer([own.siteId]), {})).total.count).toBe(1);
  });

  it("go into CSVs that are safe in Excel and add up", async () => {
    await copyBill(1, "2025-07-04");
    const [bill, ...others] = await recordsOf(exportOwnBills(customer(), { format: "bills" }, "ja"));
    expect(others).toHaveLength(1);
    expect(bill).toMatchObject({
      ご使用場所: "'=1+1",
      ご請求額: String(issued[0].amountDueYen),
      消費税等: String(issued[0].taxYen),
    });
    expect(bill.供給地点特定番号).toMatch(/^03(-\d{4}){5}$/);

    const lines = await recordsOf(exportOwnBills(customer([own.siteId]), { format: "lines" }, "ja"));
    expect(lines.at(-1)).toMatchObject({ 項目: "1円未満切捨て", 金額: "-0.14" });
    expect(sum(lines.map((line) => line.金額)).toNumber()).toBe(issued[0].amountDueYen);
  });

  it("go into a ZIP whose names carry date, amount, issuer and site, with replaced bills apart", async () => {
    await copyBill(1, "2025-07-04");
    const files = unzipSync(await bytesOf(exportOwnBills(customer([own.siteId]), { format: "zip" }, "ja")));
    const stem = `20250704_${issued[0].amountDueYen}円_試験でんき株式会社_=1+1_請求書`;
    expect(Object.keys(files)).toEqual([`${stem}_${issued[0].number}.pdf`, `訂正前/${stem}_X1.pdf`]);
    expect(await pdfText(Buffer.from(Object.values(files)[0]))).toContain(issued[0].number);
  });

  it("stream to staff in any number as CSV, but as PDFs only up to the limit", async () => {
    await copyBill(MOST_PDFS);
    const rows = await recordsOf(exportAllBills(staff(), { format: "bills", month: "2025-07" }, "ja"));
    expect(new Set(rows.map((row) => row.請求書番号)).size).toBe(MOST_PDFS + 3);
    await expect(exportAllBills(staff(), { format: "zip" }, "en")).rejects.toThrow("A ZIP holds up to 500 PDFs");
    await expect(exportAllBills(staff(), { format: "zip", month: "2020-01" }, "en")).rejects.toThrow("No bill");
    expect(() => exportAllBills(customer(), { format: "bills" }, "en")).toThrow("Only for staff");
  });

  it("give staff the ledger entries behind them", async () => {
    const entries = await recordsOf(exportLedger(staff(), { month: "2025-07" }, "ja"));
    const totalYen = issued.reduce((total, bill) => total + bill.amountDueYen, 0);
    expect(sum(entries.filter((entry) => entry.借方 === "売掛金").map((entry) => entry.金額)).toNumber()).toBe(
      totalYen,
    );
    expect(await sumLedger(staff(), "2025-07")).toContainEqual({
      account: "receivable",
      debitYen: totalYen,
      creditYen: 0,
    });
    expect(await recordsOf(exportLedger(staff(), { month: "2025-06" }, "ja"))).toEqual([]);
  });
});
