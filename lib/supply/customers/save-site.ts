import { and, eq } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/database";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { sites, type Site } from "@/db/schema/customers";
import type { Text } from "@/lib/i18n/locale";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { Refusal } from "@/lib/i18n/refusal";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { once } from "@/lib/platform/use-case/once";
import { parseId, parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween, recordAudit } from "@/lib/platform/use-case/record-audit";
import { recordFacts } from "@/lib/supply/contracts/describe-records";
import { findOverlaps, lockRegister } from "@/lib/supply/contracts/overlaps";
import { areaOfSupplyPoint } from "@/lib/terms/areas";
import { known } from "@/lib/terms/known";
import { findCustomer } from "./save-customer";
import { unlessInUse } from "./unless-in-use";

export interface SavedSite {
  customerId: string;
  siteId: string;
}

const words = contractCheckMessages.text;

const siteInput = z
  .object({ name: field.text(100), address: field.orBlank(field.text()), supplyPoint: field.supplyPoint })
  .transform((site) => ({ ...site, area: known(areaOfSupplyPoint(site.supplyPoint)) }));

export async function findSite(context: Context, siteId: unknown): Promise<Site> {
  requireStaff(context);
  return firstOrNotFound(
    await context.db
      .select()
      .from(sites)
      .where(eq(sites.id, parseId(siteId))),
  );
}

/** Why a customer's site, new or stored, cannot take this supply point. */
async function objectionTo(
  db: Database,
  supplyPoint: string,
  { customerId, id }: { customerId: string; id?: string },
): Promise<Text | undefined> {
  const [twin] = await db
    .select()
    .from(sites)
    .where(and(eq(sites.customerId, customerId), eq(sites.supplyPoint, supplyPoint)));
  if (twin) return twin.id === id ? undefined : words((t) => t.siteExists(twin.name));
  if (!id) return undefined;
  if ((await db.$count(bills, and(eq(bills.customerId, customerId), eq(bills.siteId, id), isLiveMonthlyBill))) > 0)
    return words((t) => t.siteHasBills);
  const own = await db.select().from(contracts).where(eq(contracts.siteId, id));
  const [other] = (
    await findOverlaps(
      db,
      own.map((contract) => ({ ...contract, supplyPoint })),
    )
  ).values();
  return other === undefined ? undefined : words((t) => t.overlaps(other));
}

async function store(
  context: Context,
  after: z.output<typeof siteInput>,
  owner: { customerId: string; id?: string },
): Promise<SavedSite> {
  const { db } = context;
  const { customerId, id } = owner;
  await lockRegister(context);
  await lockCustomers(db, [customerId]);
  const before = id ? await findSite(context, id) : undefined;
  const objection = await objectionTo(db, after.supplyPoint, owner);
  if (objection) throw new Refusal(objection, "supplyPoint");
  const { id: siteId } = firstOrNotFound(
    await (id
      ? db.update(sites).set(after).where(eq(sites.id, id)).returning()
      : db
          .insert(sites)
          .values({ ...after, customerId })
          .returning()),
  );
  await recordAudit(context, {
    action: id ? "sites.update" : "sites.create",
    summary: backOfficeMessages.text((t) => t.auditSite(!id, after.name)),
    customerId,
    changes: changesBetween(recordFacts, (t, state: typeof after) => t.site(state), { before, after }),
  });
  return { customerId, siteId };
}

export async function createSite(outer: Context, input: RawInput): Promise<SavedSite> {
  const { id: customerId } = await findCustomer(outer, input.customerId);
  const values = parseInput(siteInput, input);
  const key = parseInput(field.idempotencyKey, input.idempotencyKey);
  return once(outer, { action: "sites.create", key }, (context) => store(context, values, { customerId }));
}

export async function updateSite(outer: Context, input: RawInput): Promise<SavedSite> {
  const site = await findSite(outer, input.siteId);
  const values = parseInput(siteInput, input);
  return inTransaction(outer, (context) => store(context, values, site));
}

/** For a site that has no contract. */
export async function removeSite(outer: Context, input: RawInput): Promise<SavedSite> {
  const before = await findSite(outer, input.siteId);
  const { id: siteId, customerId } = before;
  return inTransaction(outer, async (context) => {
    await unlessInUse(context.db.delete(sites).where(eq(sites.id, siteId)));
    await recordAudit(context, {
      action: "sites.remove",
      summary: backOfficeMessages.text((t) => t.auditSiteRemoved(before.name)),
      customerId,
      changes: changesBetween(recordFacts, (t, state: Site) => t.site(state), { before }),
    });
    return { customerId, siteId };
  });
}
