import { and, eq, gte, isNull } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { contracts } from "@/db/schema/contracts";
import { customers } from "@/db/schema/customers";
import { billBalances } from "@/db/schema/ledger";
import { depositRequests, payerNames, payments, type BankTransfer, type TransferDoubt } from "@/db/schema/payments";
import { payerNameKey } from "@/lib/formats/files/zengin/kana";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { addDays, countDays, earlier } from "@/lib/terms/calendar";
import { isAwaited, outstandingYen } from "../deposits/held";
import { isOpen, loadOpenBills, type OpenBill } from "../open-bills";
import { chooseBills } from "./choose-bills";

type Incoming = Pick<BankTransfer, "payerCode" | "payerName" | "amountYen" | "paidOn">;

interface Payers {
  customerIds: string[];
  /** By payer code or a confirmed name. A mere likeness of names needs the amount to agree as well. */
  isSure: boolean;
}

export type Match = { customerId: string; billIds: string[] } | { doubt: TransferDoubt; customerId?: string };

export async function loadPayerFinder(db: Database): Promise<(transfer: Incoming) => Payers> {
  const { id, nameKana, payerCode } = customers;
  const all = await db
    .select({ customerId: id, nameKana, payerCode })
    .from(customers)
    .where(isNull(customers.removedOn));
  const byCode = groupBy(all, (row) => row.payerCode?.padStart(10, "0"));
  const byName = groupBy(all, (row) => payerNameKey(row.nameKana));
  const confirmed = groupBy(await db.select().from(payerNames), (row) => row.nameKey);
  return (transfer) => {
    const nameKey = payerNameKey(transfer.payerName);
    // A payer without the code's own field often types it before the name.
    const [, typedCode, restKey = nameKey] = /^(\d{4,10})(\D.*)?$/.exec(nameKey) ?? [];
    const code = transfer.payerCode ?? typedCode?.padStart(10, "0");
    const sure = (code ? byCode.get(code) : undefined) ?? confirmed.get(nameKey);
    const found = sure ?? (nameKey ? (byName.get(nameKey) ?? byName.get(restKey)) : undefined) ?? [];
    return { customerIds: found.map((row) => row.customerId), isSure: sure?.length === 1 };
  };
}

/** A payment typed in by hand within so many days may be the same money. */
const SAME_PAYMENT_DAYS = 3;

function pay(open: OpenBill[], amountYen: number, billIds?: string[]): OpenBill[] {
  let restYen = amountYen;
  return open.flatMap((bill) => {
    const yen = !billIds || billIds.includes(bill.id) ? Math.min(restYen, bill.owedYen) : 0;
    restYen -= yen;
    return yen < bill.owedYen ? [{ ...bill, owedYen: bill.owedYen - yen }] : [];
  });
}

/** Gives the function that matches these transfers one after another. The caller holds their payers' lock. */
export async function loadMatcher(
  db: Database,
  transfers: readonly Incoming[],
  payersOf: (transfer: Incoming) => Payers,
): Promise<(transfer: Incoming) => Match> {
  const payerIds = [...new Set(transfers.flatMap((transfer) => payersOf(transfer).customerIds))];
  const open = groupBy(await loadOpenBills(db, isAnyOf(billBalances.customerId, payerIds)), (bill) => bill.customerId);
  const owingAmount = groupBy(
    await db
      .select()
      .from(billBalances)
      .where(
        and(
          isOpen,
          isAnyOf(
            billBalances.owedYen,
            transfers.map((each) => each.amountYen),
          ),
        ),
      ),
    (row) => row.owedYen,
  );
  const deposits = await db
    .select({ customerId: contracts.customerId, yen: outstandingYen })
    .from(depositRequests)
    .innerJoin(contracts, eq(contracts.id, depositRequests.contractId))
    .where(and(isAnyOf(contracts.customerId, payerIds), isAwaited));
  const firstDay = transfers.map((transfer) => transfer.paidOn).reduce(earlier, "2999-12-31");
  const typedIn = groupBy(
    await db
      .select()
      .from(payments)
      .where(
        and(
          isAnyOf(payments.customerId, payerIds),
          eq(payments.kind, "transfer"),
          isNull(payments.source),
          isNull(payments.cancelledOn),
          gte(payments.paidOn, addDays(firstDay, -SAME_PAYMENT_DAYS)),
        ),
      ),
    (payment) => payment.customerId,
  );

  return (transfer) => {
    const { amountYen, paidOn } = transfer;
    const { customerIds, isSure } = payersOf(transfer);
    if (customerIds.length === 0) {
      const [only, another] = owingAmount.get(amountYen) ?? [];
      return { doubt: "unknownPayer", customerId: another ? undefined : only?.customerId };
    }
    const choices = customerIds.map((customerId) => ({
      customerId,
      ...chooseBills(open.get(customerId) ?? [], amountYen),
    }));
    const [choice, rival] = choices.length > 1 ? choices.filter((each) => each.shortYen === 0) : choices;
    if (!choice || rival) return { doubt: "severalPayers" };
    const { customerId, billIds, shortYen } = choice;
    const isTypedIn = typedIn
      .get(customerId)
      ?.some(
        (each) => each.amountYen === amountYen && Math.abs(countDays(each.paidOn, paidOn) - 1) <= SAME_PAYMENT_DAYS,
      );
    if (isTypedIn) return { doubt: "maybeRecorded", customerId };
    if (deposits.some((each) => each.customerId === customerId && each.yen === amountYen)) {
      return { doubt: "maybeDeposit", customerId };
    }
    if (shortYen) return { doubt: "shortByFee", customerId };
    if (!billIds && !isSure) return { doubt: "amountDiffers", customerId };
    open.set(customerId, pay(open.get(customerId) ?? [], amountYen, billIds));
    return { customerId, billIds: billIds ?? [] };
  };
}
