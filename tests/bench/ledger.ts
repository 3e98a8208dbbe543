// A month's money work at 10,000 sites: bank files, a changed rate, and verify. Argument: the number of sites.
import assert from "node:assert/strict";
import { sql } from "drizzle-orm";
import { capacityUnits } from "@/db/schema/rates";
import { transferFile } from "@/lib/cli/demo/bank-files";
import { importRecords } from "@/lib/cli/demo/import-rows";
import { runAsSystemOn } from "@/lib/cli/run-as-system";
import { fileFromBytes } from "@/lib/formats/files/source";
import { draftAndIssueBills } from "@/lib/money/billing/start-run";
import { correctAllFound, findCorrections } from "@/lib/money/ledger/corrections/start-run";
import { totalCorrectionDrafts } from "@/lib/money/ledger/corrections/view-corrections";
import { moneyToDos } from "@/lib/money/ledger/to-dos";
import { verifyBooks } from "@/lib/money/ledger/verify/verify-books";
import { searchOverdueCustomers } from "@/lib/money/ledger/view-overdue";
import { importFile } from "@/lib/platform/imports/import-file";
import { drainJobs } from "@/lib/platform/jobs/drain-jobs";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import { addRates, addReadings, setUpRetailer } from "../support/fixtures";
import { startScratchServer } from "../support/scratch-server";

const BILL_YEN = 4_353_120;

export async function run([count = "10000"]: string[]): Promise<object> {
  const sites = Array.from({ length: Number(count) }, (_, index) => ({
    ...{ customerNumber: `C${index}`, customerName: `商事${index}`, payerCode: String(index + 1).padStart(10, "0") },
    ...{ siteName: `工場${index}`, supplyPoint: `03${String(index).padStart(20, "0")}`, contractNumber: `K${index}` },
    ...{ voltage: "high", sizing: "negotiated", contractKw: 600, meteringDay: 1, supplyStart: "2025-06-01" },
    ...{ bands: "flat", basicUnit: 1500, all: 20 },
  }));
  const milliseconds: Record<string, number> = {};

  const server = await startScratchServer();
  try {
    return await runAsSystemOn(server.url, async (system) => {
      const { db } = system;
      const [july, august] = [
        { ...system, today: "2025-07-04" },
        { ...system, today: "2025-08-25" },
      ];
      async function time<Result>(step: string, work: () => Promise<Result>): Promise<Result> {
        await db.execute(sql`analyze`);
        const start = performance.now();
        const result = await work();
        milliseconds[step] = Math.round(performance.now() - start);
        return result;
      }

      await setUpRetailer(db);
      await addRates(db, "2025-07", "2025-07");
      await importRecords(july, { kind: "contracts", name: "contracts.csv" }, sites);
      await addReadings(db, sites[0]!, "2025-06-01", "2025-06-30");
      await db.execute(sql`
        insert into readings (supply_point, meter, month, wh) select s.supply_point, meter, month, wh from sites s, readings
        on conflict do nothing;
        insert into power_factors (supply_point, bill_month, percent) select supply_point, '2025-07', 85 from sites
        on conflict do nothing`);
      await time("bill", () => draftAndIssueBills(july, { billMonth: "2025-07" }).then(() => drainJobs(july)));

      await time("toDos", () => moneyToDos(august));
      assert.equal((await time("overdueList", () => searchOverdueCustomers(august, {}))).total, sites.length);
      // One in ten pays late.
      const transfers = sites.map(({ payerCode }, index) => {
        return {
          payerCode,
          payerName: "ｼﾖｳｼﾞ",
          amountYen: BILL_YEN,
          bookedOn: index % 10 ? "2025-08-04" : "2025-08-20",
        };
      });
      const file = fileFromBytes("transfers.txt", transferFile(await loadRetailer(db), transfers));
      await time("importTransfers", () => importFile(august, { kind: "transfers", file }));
      assert.equal((await searchOverdueCustomers(august, {})).total, 0);

      await db.update(capacityUnits).set({ unit: "-0.01" });
      await time("findCorrections", () =>
        findCorrections(august, { fromBillMonth: "2025-07" }).then(() => drainJobs(august)),
      );
      const found = await totalCorrectionDrafts(august);
      assert.deepEqual(found, { count: sites.length, differenceYen: -1440 * sites.length });
      await time("issueCorrections", () =>
        correctAllFound(august, { ...found, reason: "単価の訂正" }).then(() => drainJobs(august)),
      );

      const { bills, faults } = await time("verify", () => verifyBooks(august));
      assert.deepEqual([bills, faults], [2 * sites.length, []]);
      return { sites: sites.length, bills, milliseconds, peakMb: Math.round(process.resourceUsage().maxRSS / 1024) };
    });
  } finally {
    await server.remove();
  }
}
