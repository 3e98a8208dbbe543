import type { Bill } from "@/db/schema/bills";
import type { LedgerAccount } from "@/db/schema/ledger";
import { linesOf } from "@/lib/terms/bill/lines";
import { sumWhole } from "@/lib/terms/money";
import type { NewEntry } from "./post-entries";

type PostedBill = Pick<Bill, "id" | "customerId" | "contractId" | "issuedOn" | "priced">;

/** What issuing a bill posts. The entries add up to its amount due. */
export function billEntries({ id, customerId, contractId, issuedOn, priced }: PostedBill): NewEntry[] {
  const interestYen = sumWhole(linesOf(priced.lines, "lateInterest").map((line) => Number(line.amount)));
  const credits: [LedgerAccount, number][] = [
    ["sales", priced.total - priced.tax],
    ["salesTax", priced.tax],
    ["interestIncome", interestYen],
    ["otherIncome", priced.untaxed - interestYen],
    ["deferred", -priced.deferred],
    ["deferred", priced.carried],
    ["gas", priced.collected],
  ];
  return credits
    .filter(([, amountYen]) => amountYen !== 0)
    .map(([credit, amountYen]) => ({
      day: issuedOn,
      event: "bill",
      debit: "receivable",
      credit,
      amountYen,
      customerId,
      contractId,
      billId: id,
    }));
}
