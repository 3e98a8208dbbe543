// The month's figures and its closing, on the demo copied until it is a large retailer. Argument: the number of sites.
import { createDatabase } from "@/db/databases";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { customers } from "@/db/schema/customers";
import { fillDemo } from "@/lib/cli/demo/fill-demo";
import { runAsSystemOn } from "@/lib/cli/run-as-system";
import { closeMonth } from "@/lib/money/closing/close-month";
import { downloadConfirmation } from "@/lib/money/closing/confirmation-pdf";
import { exportMonth, MONTH_FILES } from "@/lib/money/closing/export-month";
import { loadSalesTrend } from "@/lib/money/closing/sales";
import { viewMonthEnd } from "@/lib/money/closing/view-month-end";
import { cloneCustomers, settle, withoutTriggers } from "../support/clone-customers";
import { startScratchServer } from "../support/scratch-server";
import { rounded, say } from "./support/report";

const [TODAY, MONTH, MONTH_BEFORE] = ["2026-06-20", "2026-05", "2026-04"];

const timeAll = (url: string) =>
  runAsSystemOn(url, async (system) => {
    const context = { ...system, today: TODAY };
    const { db } = context;
    const ms: Record<string, number> = {};
    async function time(name: string, work: () => Promise<unknown>): Promise<void> {
      const start = performance.now();
      await work();
      ms[name] = Math.round(performance.now() - start);
      say(`${name} took ${ms[name]} ms`);
    }
    const [customer] = await db.select().from(customers).orderBy(customers.number).limit(1);
    const figures = () => Promise.all([viewMonthEnd(context, MONTH), loadSalesTrend(db, MONTH)]);
    await time("openFigures", figures);
    for (const file of MONTH_FILES) await time(file, () => exportMonth(context, MONTH, file, "ja"));
    await time("confirmation", () => downloadConfirmation(context, customer!.id, { month: MONTH }, "ja"));
    await time("firstClosing", () => closeMonth(context, { month: MONTH_BEFORE }));
    await time("nextClosing", () => closeMonth(context, { month: MONTH }));
    await time("closedFigures", figures);
    return { sites: await db.$count(contracts), bills: await db.$count(bills), ms };
  });

export async function run([sites = "10000"]: string[]): Promise<object> {
  const server = await startScratchServer();
  try {
    say("Filling the demo");
    const demoUrl = await createDatabase(server.url, "demo");
    await runAsSystemOn(demoUrl, (context) => fillDemo({ ...context, today: TODAY }));
    // None of these figures reads them, and they would take most of the time to copy.
    await withoutTriggers(demoUrl, "delete from readings; delete from bill_inputs");
    const largeUrl = await createDatabase(server.url, "large", "demo");
    const demo = await timeAll(demoUrl);

    say("Copying its customers");
    await cloneCustomers(largeUrl, Math.ceil(Number(sites) / demo.sites) - 1);
    await settle(largeUrl);
    const large = await timeAll(largeUrl);
    return { demo, large, nextClosingRatio: rounded(large.ms.nextClosing! / demo.ms.nextClosing!) };
  } finally {
    await server.remove();
  }
}
