import { randomUUID } from "node:crypto";
import { insertMany } from "@/db/bulk";
import { bills, type Bill } from "@/db/schema/bills";
import { billParties } from "@/lib/money/billing/bill-parties";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import type { Context } from "@/lib/platform/use-case/context";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { priceChargesBill } from "@/lib/terms/bill/price-bill";
import { editionOn } from "@/lib/terms/editions";
import type { OpenBill } from "./open-bills";
import { postEntries, type NewEntry } from "./post-entries";

type Debt = Pick<
  OpenBill,
  "number" | "billMonth" | "issuedOn" | "obligationOn" | "dueOn" | "owedYen" | "interestBaseYen"
>;

/** Stores debts that were invoiced elsewhere as bills of the kind `opening`. The caller holds the lock. */
export async function bringForward(
  { db, today }: Context,
  debts: readonly (Debt & { supply: Supply })[],
): Promise<void> {
  const retailer = await loadRetailer(db);
  const rows = debts.map(({ supply, ...debt }): typeof bills.$inferInsert & Pick<Bill, "id"> => {
    const { number, billMonth, issuedOn, obligationOn, dueOn, owedYen, interestBaseYen } = debt;
    const { id: contractId, customerId, siteId, terms } = supply.contract;
    const empty = priceChargesBill({ op: "chargesBill", terms, billMonth, date: issuedOn, charges: [] });
    const interestBase = editionOn(terms, today).dailyRate ? interestBaseYen : 0;
    return {
      ...{ id: randomUUID(), number, kind: "opening", customerId, siteId, contractId, billMonth },
      ...{ issuedOn, obligationOn, dueOn, totalYen: 0, taxYen: 0, amountDueYen: owedYen },
      parties: billParties(retailer, supply),
      priced: { ...empty, amountDue: owedYen, interestBase },
    };
  });
  await insertMany(db, bills, rows);
  await postEntries(
    db,
    rows.map(({ id: billId, customerId, contractId, issuedOn: day, amountDueYen: amountYen }): NewEntry => {
      return {
        day,
        event: "opening",
        debit: "receivable",
        credit: "opening",
        amountYen,
        customerId,
        contractId,
        billId,
      };
    }),
  );
}
