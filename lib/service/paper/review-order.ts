import type { Customer } from "@/db/schema/customers";
import type { PaperOrder } from "@/db/schema/paper";
import { paperMessages } from "@/lib/i18n/messages/paper";
import { Refusal } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { requireMayChange } from "@/lib/platform/use-case/guards";
import { viewInvoice, type BillView } from "@/lib/service/bills/view-bill";
import { findSupply, type Supply } from "@/lib/supply/contracts/load-supplies";
import { billingAddressOf } from "@/lib/supply/customers/billing-address";
import { sumWhole } from "@/lib/terms/money";
import { findOrdered } from "./find-ordered";
import { listMailingsOfBill } from "./list-mailings";
import { loadPaperFees, type PaperFee } from "./paper-fee";
import { loadStandingOrders } from "./standing-orders";

/** A copy of one bill, or else a standing order for one contract or for all. */
export interface OrderInput {
  billId?: unknown;
  contractId?: unknown;
  idempotencyKey?: unknown;
}

export interface OrderReview {
  kind: PaperOrder["kind"];
  customer: Customer;
  sites: { supply: Supply; fee: PaperFee }[];
  /** Once for a copy, and each month for a standing order. */
  totalYen: number;
  bill?: BillView;
  /** Another copy of the bill has yet to be posted. */
  isOnItsWay: boolean;
}

async function withoutOrder(context: Context, supplies: readonly Supply[]): Promise<Supply[]> {
  const orderOf = await loadStandingOrders(context.db, supplies);
  return supplies.filter(
    (supply) => !orderOf(supply) && (supply.dates.lastSupplyDay ?? context.today) >= context.today,
  );
}

/** What an order names, if the actor may order for it. It refuses nothing for the state that it is in. */
export async function findSubject(
  context: Context,
  input: OrderInput,
): Promise<{ supplies: Supply[]; bill?: BillView }> {
  requireMayChange(context);
  if (input.billId === undefined) return { supplies: await findOrdered(context, input.contractId) };
  const bill = await viewInvoice(context, input.billId);
  return { bill, supplies: [await findSupply(context, bill.contractId)] };
}

/** What an order would cover and cost. It stores nothing. */
export async function reviewOrder(context: Context, input: OrderInput): Promise<OrderReview> {
  const { bill, supplies } = await findSubject(context, input);
  if (bill?.supersededOn) throw new Refusal(paperMessages.text((t) => t.superseded));
  const covered = bill ? supplies : await withoutOrder(context, supplies);
  const customer = covered[0]?.customer;
  if (!customer) throw new Refusal(paperMessages.text((t) => t.nothingToStart));
  if (covered.some((supply) => billingAddressOf(supply).address === ""))
    throw new Refusal(paperMessages.text((t) => t.noAddress));

  const feeOf = await loadPaperFees(context);
  const sites = covered.map((supply) => ({ supply, fee: feeOf(supply.contract.terms) }));
  const mailings = bill ? await listMailingsOfBill(context, bill.id) : [];
  return {
    kind: bill ? "copy" : "standing",
    customer,
    sites,
    totalYen: sumWhole(sites.map(({ fee }) => fee.withTaxYen)),
    bill,
    isOnItsWay: mailings.some((mailing) => mailing.state !== "posted"),
  };
}
