import { and, eq, isNull, type SQL } from "drizzle-orm";
import { insertMany, isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { paperMailings, paperOrders, type PaperOrder } from "@/db/schema/paper";
import type { InputStep } from "@/lib/money/billing/inputs/batch";
import type { IssuedBill } from "@/lib/money/billing/issue-bills";
import type { Context } from "@/lib/platform/use-case/context";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { linesOf } from "@/lib/terms/bill/lines";

export const isStanding = and(eq(paperOrders.kind, "standing"), isNull(paperOrders.stoppedOn)) as SQL;

export async function loadStandingOrders(
  db: Database,
  supplies: readonly Supply[],
): Promise<(supply: Supply) => PaperOrder | undefined> {
  const ordersOf = await loadByContract(db, paperOrders, supplies, { where: isStanding });
  return (supply) => ordersOf(supply)[0];
}

/** H16: with a standing order, the fee is on the bill itself. */
export const addPaperFee: InputStep = async ({ db }, { supplies }) => {
  const orderOf = await loadStandingOrders(db, supplies);
  return (input, supply) =>
    input.op === "highVoltageBill" && orderOf(supply)
      ? { ...input, contract: { ...input.contract, paperBill: true } }
      : input;
};

/** Corrections take the place of originals that are not printed yet. Gives all the originals' mailings as they were. */
async function followCorrections(
  db: Database,
  issued: readonly IssuedBill[],
): Promise<(typeof paperMailings.$inferSelect)[]> {
  const correctionOf = new Map(issued.flatMap((bill) => (bill.correctsBillId ? [[bill.correctsBillId, bill.id]] : [])));
  if (correctionOf.size === 0) return [];
  const mailings = await db
    .select()
    .from(paperMailings)
    .where(isAnyOf(paperMailings.billId, [...correctionOf.keys()]))
    .orderBy(paperMailings.id)
    .for("update");
  for (const { id, billId } of mailings.filter((mailing) => mailing.batchId === null)) {
    await db
      .update(paperMailings)
      .set({ billId: correctionOf.get(billId) })
      .where(eq(paperMailings.id, id));
  }
  return mailings;
}

/** Queues what standing orders ask for. Whoever was sent a bill on paper gets its correction too, at no charge. */
export async function queueMailings({ db, today }: Context, issued: readonly IssuedBill[]): Promise<void> {
  const orderOf = await loadStandingOrders(
    db,
    issued.map((bill) => bill.supply),
  );
  const ofOriginals = await followCorrections(db, issued);
  const mailings = issued.flatMap((bill) => {
    const before = ofOriginals.filter((mailing) => mailing.billId === bill.correctsBillId);
    const orderId = orderOf(bill.supply)?.id ?? before[0]?.orderId;
    if (!orderId || before.some((mailing) => mailing.batchId === null)) return [];
    const [fee] = bill.correctsBillId ? [] : linesOf(bill.priced.lines, "paperBill");
    return [{ orderId, billId: bill.id, feeYen: Number(fee?.amount ?? 0), queuedOn: today }];
  });
  await insertMany(db, paperMailings, mailings);
}
