import { and, count, eq, isNotNull, or } from "drizzle-orm";
import { z } from "zod";
import { notEndedBefore } from "@/db/not-ended";
import { contracts } from "@/db/schema/contracts";
import { customers, sites } from "@/db/schema/customers";
import { paperOrders, type PaperOrder } from "@/db/schema/paper";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { visibleTo } from "@/lib/platform/use-case/guards";
import { containsText, pageNumber, pageOf, type Page } from "@/lib/platform/use-case/paging";
import { parseId, parseInput } from "@/lib/platform/use-case/parse-input";
import type { BillView } from "@/lib/service/bills/view-bill";
import type { Day } from "@/lib/terms/calendar";
import { sumWhole } from "@/lib/terms/money";
import { isCancellable } from "./cancel-copy";
import { listMailingsOfBill, type Mailing } from "./list-mailings";
import { loadPaperFees, type PaperFee } from "./paper-fee";
import { isStanding } from "./standing-orders";

export interface Delivery {
  contractId: string;
  siteName: string;
  customerName: string;
  fee: PaperFee;
  order: Pick<PaperOrder, "reference" | "orderedOn"> | null;
}

export interface Deliveries extends Page<Delivery> {
  /** How many of all that match have a standing order. */
  ordered: number;
}

const deliverySearch = z.object({
  q: field.optional(field.text()),
  customerId: field.optional(field.id),
  ordered: field.flag,
  page: pageNumber,
});

/** How each contract gets its bills. One that has ended is listed only while it has a standing order. */
export async function searchDeliveries(context: Context, query: unknown): Promise<Deliveries> {
  const { db, today } = context;
  const visible = visibleTo(context, contracts);
  const { q, customerId, ordered, page } = parseInput(deliverySearch, query);
  const hasOrder = isNotNull(paperOrders.id);
  const itsOrder = and(eq(paperOrders.contractId, contracts.id), isStanding);
  const condition = and(
    visible,
    ordered ? hasOrder : or(hasOrder, notEndedBefore(today)),
    customerId ? eq(contracts.customerId, customerId) : undefined,
    containsText(q, sites.name, contracts.number, customers.name, customers.nameKana, customers.number),
  );
  const matches = db
    .select({
      contractId: contracts.id,
      terms: contracts.terms,
      siteName: sites.name,
      customerName: customers.name,
      order: { reference: paperOrders.reference, orderedOn: paperOrders.orderedOn },
    })
    .from(contracts)
    .innerJoin(sites, eq(sites.id, contracts.siteId))
    .innerJoin(customers, eq(customers.id, contracts.customerId))
    .leftJoin(paperOrders, itsOrder)
    .where(condition);
  const counts = firstOrNotFound(
    await db
      .select({ total: count(), ordered: count(paperOrders.id) })
      .from(contracts)
      .innerJoin(sites, eq(sites.id, contracts.siteId))
      .innerJoin(customers, eq(customers.id, contracts.customerId))
      .leftJoin(paperOrders, itsOrder)
      .where(condition),
  );
  const found = await pageOf(matches.orderBy(contracts.number), { page, total: counts.total, pageSize: 20 });
  const feeOf = await loadPaperFees(context);
  return {
    ...found,
    ordered: counts.ordered,
    rows: found.rows.map(({ terms, ...row }) => ({ ...row, fee: feeOf(terms) })),
  };
}

export interface OrderView extends Pick<PaperOrder, "id" | "reference" | "kind" | "orderedOn"> {
  isCancellable: boolean;
  siteNames: string[];
  totalYen: number;
  /** Set once it is stopped at all of its sites, or a copy is cancelled. */
  stoppedOn?: Day;
}

/** An order with all the sites under its reference that the actor may see. */
export async function viewOrder(context: Context, orderId: unknown): Promise<OrderView> {
  const { db } = context;
  const visible = visibleTo(context, paperOrders);
  const { id, reference, kind, orderedOn } = paperOrders;
  const order = firstOrNotFound(
    await db
      .select({ id, reference, kind, orderedOn, isCancellable })
      .from(paperOrders)
      .where(and(visible, eq(id, parseId(orderId)))),
  );
  const rows = await db
    .select({ name: sites.name, feeYen: paperOrders.feeYen, stoppedOn: paperOrders.stoppedOn })
    .from(paperOrders)
    .innerJoin(sites, eq(sites.id, paperOrders.siteId))
    .where(and(visible, eq(reference, order.reference)))
    .orderBy(sites.name);
  const stops = rows.flatMap((row) => row.stoppedOn ?? []).sort();
  return {
    ...order,
    siteNames: rows.map((row) => row.name),
    totalYen: sumWhole(rows.map((row) => row.feeYen)),
    stoppedOn: stops.length === rows.length ? stops.at(-1) : undefined,
  };
}

export interface BillPaper {
  fee: PaperFee;
  mailings: Mailing[];
}

/** What a copy of a bill would cost, and the copies that there are. */
export async function viewBillPaper(context: Context, bill: BillView): Promise<BillPaper> {
  const mailings = await listMailingsOfBill(context, bill.id);
  return { mailings, fee: (await loadPaperFees(context))(bill.priced.terms) };
}
