import { drainJobs } from "@/lib/platform/jobs/drain-jobs";
import { searchBills } from "@/lib/service/bills/search-bills";
import { markPosted } from "@/lib/service/paper/mark-posted";
import { orderPaper } from "@/lib/service/paper/order-paper";
import { startBatch } from "@/lib/service/paper/start-batch";
import { addDays, addMonths, dayInMonth, monthOf } from "@/lib/terms/calendar";
import type { Story } from "../story";

/** The head office has had its bills on paper since last month: one is posted, and this month's waits with a copy. */
export const paperStory: Story = (demo) => {
  const lastMonth = addMonths(monthOf(demo.today), -1);
  const orderedOn = dayInMonth(addMonths(lastMonth, -1), 20);
  const printedOn = addDays(demo.runDayOf(lastMonth), 1);
  const copiedOn = addDays(demo.today, -2);
  return [
    {
      day: orderedOn,
      play: () =>
        orderPaper(demo.on(orderedOn, "customer"), {
          contractId: demo.supplies.headOffice.contract.id,
          idempotencyKey: "demo-standing-order",
        }),
    },
    {
      day: printedOn,
      async play(context) {
        const { id } = await startBatch(context, { idempotencyKey: "demo-paper-batch" });
        await drainJobs(context);
        await markPosted(context, { batchId: id });
      },
    },
    {
      day: copiedOn,
      async play() {
        const context = demo.on(copiedOn, "customer");
        const { rows } = await searchBills(context, { contractId: demo.supplies.coldStore.contract.id });
        const bill = rows.find(({ kind, status }) => kind === "monthly" && status !== "superseded");
        await orderPaper(context, { billId: bill?.id, idempotencyKey: "demo-paper-copy" });
      },
    },
  ];
};
