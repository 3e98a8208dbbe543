// L8: an issued bill never changes its customer, so a new holder gets a contract of its own that continues the old one.
import { randomUUID } from "node:crypto";
import { and, eq, gte, isNull, like, or } from "drizzle-orm";
import { insertMany } from "@/db/bulk";
import type { Database } from "@/db/database";
import { billDrafts } from "@/db/schema/bill-runs";
import { bills, pendingCharges } from "@/db/schema/bills";
import { contracts, surchargeCertificates } from "@/db/schema/contracts";
import { customers, sites, type Customer } from "@/db/schema/customers";
import { contractExtras, contractMenus, monthlyMeters, monthlyReadings, successions } from "@/db/schema/low-voltage";
import { lowVoltageRequestMessages } from "@/lib/i18n/messages/low-voltage-requests";
import { loadOpenBills } from "@/lib/money/ledger/open-bills";
import { passOnCredit, passOnDebts } from "@/lib/money/ledger/pass-on";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { findSupply, type Supply } from "@/lib/supply/contracts/load-supplies";
import { loadMenuHistory } from "@/lib/supply/low-voltage/change-menu";
import { addDays, later, type Day } from "@/lib/terms/calendar";
import { billMonthOf } from "@/lib/terms/metering-period";

const STEM_LENGTH = 16;

/** The old number with the first free suffix, as in `K1001-2`. */
async function numberAfter(db: Database, table: typeof contracts | typeof customers, number: string): Promise<string> {
  const stem = number.slice(0, STEM_LENGTH);
  const taken = await db
    .select({ number: table.number })
    .from(table)
    .where(like(table.number, `${stem}-%`));
  let suffix = 2;
  while (taken.some((row) => row.number === `${stem}-${suffix}`)) suffix++;
  return `${stem}-${suffix}`;
}

export async function addHolder(
  db: Database,
  before: Customer,
  details: Pick<Customer, "name" | "nameKana" | "postalCode" | "address">,
): Promise<Customer> {
  const number = await numberAfter(db, customers, before.number);
  return firstOrNotFound(
    await db
      .insert(customers)
      .values({ number, ...details })
      .returning(),
  );
}

async function addSuccessor(
  { db }: Context,
  { contract, site }: Supply,
  customerId: string,
  fromDay: Day,
): Promise<string> {
  const { name, address, supplyPoint, area } = site;
  const { id: siteId } = firstOrNotFound(
    await db
      .insert(sites)
      .values({ customerId, name, address, supplyPoint, area })
      .onConflictDoUpdate({ target: [sites.customerId, sites.supplyPoint], set: { area } })
      .returning(),
  );
  const { terms, voltage, meteringDay, contractDate, lastSupplyDay } = contract;
  const number = await numberAfter(db, contracts, contract.number);
  const kept = { terms, voltage, meteringDay, contractDate, lastSupplyDay };
  const row = { ...kept, number, customerId, siteId, supplyStart: fromDay, paymentMethod: "slip" } as const;
  return firstOrNotFound(await db.insert(contracts).values(row).returning()).id;
}

/** The menu, add-ons, certificates, meter, readings and waiting charges from that day on. */
async function passOnTerms(
  db: Database,
  { contract: { id: oldId }, dates }: Supply,
  contractId: string,
  fromDay: Day,
): Promise<void> {
  const fromMonth = billMonthOf(dates, fromDay);
  const history = await loadMenuHistory(db, oldId);
  const menus = history.slice(history.findLastIndex((row) => row.fromDay <= fromDay));
  await insertMany(
    db,
    contractMenus,
    menus.map((row) => ({ ...row, contractId, fromDay: later(row.fromDay, fromDay), reason: "" })),
  );
  const extras = await db
    .select()
    .from(contractExtras)
    .where(
      and(
        eq(contractExtras.contractId, oldId),
        or(isNull(contractExtras.toMonth), gte(contractExtras.toMonth, fromMonth)),
      ),
    );
  await insertMany(
    db,
    contractExtras,
    extras.map((row) => ({ ...row, contractId, fromMonth: later(row.fromMonth, fromMonth) })),
  );
  const certificates = await db.select().from(surchargeCertificates).where(eq(surchargeCertificates.contractId, oldId));
  await insertMany(
    db,
    surchargeCertificates,
    certificates.map((row) => ({ ...row, id: randomUUID(), contractId })),
  );
  if ((await db.$count(monthlyMeters, eq(monthlyMeters.contractId, oldId))) > 0)
    await db.insert(monthlyMeters).values({ contractId });
  await db
    .update(monthlyReadings)
    .set({ contractId })
    .where(and(eq(monthlyReadings.contractId, oldId), gte(monthlyReadings.billMonth, fromMonth)));
  await db
    .update(pendingCharges)
    .set({ contractId })
    .where(and(eq(pendingCharges.contractId, oldId), isNull(pendingCharges.billId)));
  await db.delete(billDrafts).where(and(eq(billDrafts.contractId, oldId), gte(billDrafts.billMonth, fromMonth)));
}

/** `fromDay` is the first day not yet billed. The caller checks the actor and holds both holders' locks. */
export async function handOver(context: Context, before: Supply, holder: Customer, fromDay: Day): Promise<void> {
  const { db } = context;
  const { id: oldId, supplyStart, number } = before.contract;
  const successorId = await addSuccessor(context, before, holder.id, fromDay);
  await db
    .update(contracts)
    .set({ lastSupplyDay: addDays(fromDay, -1) })
    .where(eq(contracts.id, oldId));
  // A holder that was never billed drops out: the new one starts just as that one did.
  if (fromDay === supplyStart)
    await db.update(successions).set({ successorId }).where(eq(successions.successorId, oldId));
  else await db.insert(successions).values({ contractId: oldId, successorId });
  await passOnTerms(db, before, successorId, fromDay);
  const after = await findSupply(context, successorId);
  await passOnCredit(context, before, after);
  await passOnDebts(context, await loadOpenBills(db, eq(bills.contractId, oldId)), after);
  await recordAudit(context, {
    action: "contracts.hand-over",
    customerId: holder.id,
    summary: lowVoltageRequestMessages.text((t) => t.auditHandover(number, after.contract.number, holder.name)),
  });
}
