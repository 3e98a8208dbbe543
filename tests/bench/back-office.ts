// The staff's pages and the moving-in imports at 10,000 sites. Arguments: the number of sites and of billed months.
import assert from "node:assert/strict";
import { sql } from "drizzle-orm";
import { importRecords } from "@/lib/cli/demo/import-rows";
import { runAsSystemOn } from "@/lib/cli/run-as-system";
import { listToDos } from "@/lib/service/today/list-to-dos";
import { viewChecklist } from "@/lib/service/today/view-checklist";
import { viewMovingIn } from "@/lib/supply/contracts/view-moving-in";
import { searchContracts } from "@/lib/supply/contracts/search-contracts";
import { searchCustomers } from "@/lib/supply/customers/view-customers";
import { addMonths, eachMonth, monthOf } from "@/lib/terms/calendar";
import { startScratchServer } from "../support/scratch-server";

const TODAY = "2026-06-29";

export async function run([sites = "10000", billedMonths = "24"]: string[]): Promise<object> {
  const firstBillMonth = addMonths(monthOf(TODAY), -Number(billedMonths));
  const rows = Array.from({ length: Number(sites) }, (_, index) => ({
    customerNumber: `C${index >> 2}`,
    customerName: `商事${index >> 2}`,
    siteName: `工場${index}`,
    supplyPoint: `0${1 + (index % 9)}${String(index).padStart(20, "0")}`,
    contractNumber: `K${index}`,
    ...{
      voltage: "high",
      sizing: "actual-demand",
      meteringDay: 1 + (index % 28),
      supplyStart: "2020-04-01",
      firstBillMonth,
    },
    ...{ bands: "flat", basicUnit: 1500, all: 20 },
  }));
  const pastMonths = eachMonth(addMonths(firstBillMonth, -11), addMonths(firstBillMonth, -1));
  const demand = rows.flatMap(({ contractNumber }) =>
    pastMonths.map((billMonth) => ({ contractNumber, billMonth, maxDemandKw: 200 })),
  );
  const milliseconds: Record<string, number> = {};
  async function time<Result>(step: string, work: () => Promise<Result>): Promise<Result> {
    const start = performance.now();
    const result = await work();
    milliseconds[step] = Math.round(performance.now() - start);
    return result;
  }

  const server = await startScratchServer();
  try {
    return await runAsSystemOn(server.url, async (system) => {
      const context = { ...system, today: TODAY };
      await time("importContracts", () => importRecords(context, { kind: "contracts", name: "contracts.csv" }, rows));
      await time("importPastDemand", () => importRecords(context, { kind: "past-demand", name: "demand.csv" }, demand));
      await context.db.execute(sql`analyze`);
      assert.equal((await time("movingIn", () => viewMovingIn(context))).missing.length, 0);

      // Bare rows stand in for bills, since these pages read none of their lines. The current month is left to run.
      await context.db.execute(sql`
        insert into bills (number, kind, customer_id, site_id, contract_id, bill_month, issued_on, obligation_on, due_on,
          contract_kw, total_yen, tax_yen, amount_due_yen, parties, priced)
        select number || month, 'monthly', customer_id, site_id, id, month, ${TODAY}, ${TODAY}, ${TODAY}, 200, 0, 0, 0, '{}', '{}'
        from unnest(${sql.param(eachMonth(firstBillMonth, addMonths(monthOf(TODAY), -1)))}::text[]) as month, contracts`);
      await context.db.execute(sql`analyze`);
      const [toDos] = await time("home", () => Promise.all([listToDos(context), viewChecklist(context)]));
      assert.equal(toDos.find(({ href }) => href === `/staff/billing/${monthOf(TODAY)}`)?.count, rows.length);
      await time("listContracts", () => searchContracts(context, { page: 100 }));
      await time("searchContracts", () => searchContracts(context, { q: "工場99" }));
      await time("listCustomers", () => searchCustomers(context, { page: 40 }));
      return { sites: rows.length, billedMonths: Number(billedMonths), milliseconds };
    });
  } finally {
    await server.remove();
  }
}
