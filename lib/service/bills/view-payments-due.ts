import { and, eq } from "drizzle-orm";
import { bills } from "@/db/schema/bills";
import { type Customer, customers } from "@/db/schema/customers";
import { billBalances } from "@/db/schema/ledger";
import type { Retailer } from "@/db/schema/retailer";
import { isCollectedByUs } from "@/lib/money/ledger/collected-by-us";
import { loadOpenBills, type OpenBill } from "@/lib/money/ledger/open-bills";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { requireCustomer, visibleTo } from "@/lib/platform/use-case/guards";
import type { Day } from "@/lib/terms/calendar";
import { sumWhole } from "@/lib/terms/money";

/** What one bill still asks for by one date. */
export interface DueItem extends Pick<OpenBill, "id" | "kind" | "number" | "siteName" | "billMonth" | "method"> {
  yen: number;
}

export interface DueGroup {
  yen: number;
  items: DueItem[];
}

export interface DueDate {
  dueOn: Day;
  isPast: boolean;
  transfer: DueGroup;
  slip: DueGroup;
  /** By direct debit or card: the customer does nothing. */
  automatic: DueGroup;
}

export interface PaymentsDue {
  customer: Customer;
  retailer: Retailer;
  /** Soonest first. */
  dates: DueDate[];
}

/** What the actor's sites owe, by due date and by who has to act. */
export async function viewPaymentsDue(context: Context): Promise<PaymentsDue> {
  const { customerId } = requireCustomer(context);
  const { db, today } = context;
  const open = await loadOpenBills(db, and(eq(billBalances.customerId, customerId), visibleTo(context, bills)));
  const owed = open.flatMap((bill) =>
    [...groupBy(bill.portions, (portion) => portion.dueOn)].map(([dueOn, portions]) => {
      const { id, kind, number, siteName, billMonth, method } = bill;
      const way = isCollectedByUs({ ...bill, dueOn }, today) ? "automatic" : method === "slip" ? "slip" : "transfer";
      const yen = sumWhole(portions.map((portion) => portion.owedYen));
      return { dueOn, way, item: { id, kind, number, siteName, billMonth, method, yen } };
    }),
  );
  const dates = [...groupBy(owed, (each) => each.dueOn)].map(([dueOn, ofDay]): DueDate => {
    function groupOf(way: string): DueGroup {
      const items = ofDay.filter((each) => each.way === way).map((each) => each.item);
      return { yen: sumWhole(items.map((item) => item.yen)), items };
    }
    return {
      dueOn,
      isPast: dueOn < today,
      transfer: groupOf("transfer"),
      slip: groupOf("slip"),
      automatic: groupOf("automatic"),
    };
  });
  return {
    customer: firstOrNotFound(await db.select().from(customers).where(eq(customers.id, customerId))),
    retailer: await loadRetailer(db),
    dates: dates.sort((a, b) => a.dueOn.localeCompare(b.dueOn)),
  };
}
