import { and, eq } from "drizzle-orm";
import { isLiveBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { requestEvents, type ContractRequest, type RequestEvent } from "@/db/schema/requests";
import type { Locale, Text } from "@/lib/i18n/locale";
import type { Problem } from "@/lib/i18n/refusal";
import { type Balances, viewBalances } from "@/lib/money/ledger/view-balances";
import type { Context } from "@/lib/platform/use-case/context";
import { isStaff, requireStaff } from "@/lib/platform/use-case/guards";
import type { RawInput } from "@/lib/platform/use-case/parse-input";
import { findSupply, type Supply } from "@/lib/supply/contracts/load-supplies";
import { billMonthOf } from "@/lib/terms/metering-period";
import { checkConflicts, estimateOf } from "./assess";
import { askOnApproval, isOwnEntry, needsReason } from "./decide-request";
import { factsOf, problemsFrom, valuesFor } from "./draft-request";
import { costOf, type Estimate, type Fact } from "./estimate";
import { findRequest, isOpen } from "./find-request";
import type { FormField } from "./kind";
import { findKind } from "./kinds";
import { loadDemand, type MonthDemand } from "./load-demand";
import { loadContractFacts } from "./load-contract-facts";
import { isRevocable } from "./revoke-approval";
import { type WayOut, waysOutIfKnown } from "./ways-out";

export interface RequestView {
  request: ContractRequest;
  supply: Supply;
  title: Text;
  facts: Fact[];
  events: RequestEvent[];
  /** The bill of the period in which an approved request took effect, once it is issued. */
  bill?: Pick<typeof bills.$inferSelect, "id" | "billMonth">;
}

async function billOf({ db }: Context, request: ContractRequest, { dates }: Supply): Promise<RequestView["bill"]> {
  const wasSupplied = request.effectiveOn >= dates.supplyStart;
  const [bill] = await db
    .select({ id: bills.id, billMonth: bills.billMonth })
    .from(bills)
    .where(
      and(
        eq(bills.contractId, request.contractId),
        isLiveBill,
        eq(bills.kind, wasSupplied ? "monthly" : "charges"),
        wasSupplied
          ? eq(bills.billMonth, billMonthOf(dates, request.effectiveOn))
          : eq(bills.issuedOn, request.closedOn ?? request.noticeDate),
      ),
    );
  return bill;
}

export async function viewRequest(context: Context, requestId: unknown, locale: Locale): Promise<RequestView> {
  const request = await findRequest(context, requestId);
  const supply = await findSupply(context, request.contractId);
  const kind = findKind(request.kind);
  const events = await context.db
    .select()
    .from(requestEvents)
    .where(eq(requestEvents.requestId, request.id))
    .orderBy(requestEvents.id);
  // A customer deals with the retailer, not with a member of its staff, and sees none of its own deliberation.
  const shown = events
    .filter((event) => request.channel !== "retailer" || event.kind === "approved" || event.kind === "revoked")
    .map((event) => (event.byStaff ? { ...event, byName: "" } : event));
  return {
    request,
    supply,
    title: kind.title,
    facts: factsOf(kind, request.details, locale),
    events: isStaff(context) ? events : shown,
    bill: request.state === "approved" ? await billOf(context, request, supply) : undefined,
  };
}

export interface Deciding {
  fields: FormField[];
  values: Record<string, string>;
  /** What an approval today, with the agreement in `values`, comes to. */
  estimate?: Estimate;
  /** What stands in the way of that approval. */
  problems: readonly Problem[];
  isOwnEntry: boolean;
  /** What the agreement lets the customer off, against an approval of the same day with nothing waived. */
  waivedYen: number;
  /** It departs from the terms, so the customer is owed a reason. */
  needsReason: boolean;
  /** For an end: what else the customer could choose today. */
  waysOut: WayOut[];
  balances: Pick<Balances, "owedYen" | "overdueYen">;
}

/** All that staff need on one page. `query` holds the agreement that they are trying. */
export async function reviewRequest(
  context: Context,
  { requestId, query, locale }: { requestId: unknown; query: RawInput; locale: Locale },
): Promise<RequestView & { demand: MonthDemand[]; deciding?: Deciding; mayRevoke?: boolean }> {
  requireStaff(context);
  const view = await viewRequest(context, requestId, locale);
  const { request, supply } = view;
  const demand = await loadDemand(context.db, supply);
  const facts = await loadContractFacts(context, supply, request.id);
  if (!isOpen(request)) return { ...view, demand, mayRevoke: isRevocable(request) };

  const kind = findKind(request.kind);
  const fields = kind.agreement?.fields(facts, request.details, locale) ?? [];
  const values = valuesFor(fields, query);
  const { owedYen, overdueYen } = await viewBalances(context, request.customerId);
  const deciding: Deciding = {
    fields,
    values,
    problems: [],
    isOwnEntry: isOwnEntry(context, request),
    waivedYen: 0,
    needsReason: false,
    waysOut: kind.endsContract && request.channel !== "retailer" ? await waysOutIfKnown(facts, context.today) : [],
    balances: { owedYen, overdueYen },
  };
  deciding.problems = await problemsFrom(async () => {
    const ask = askOnApproval(context, request, values);
    deciding.estimate = await estimateOf(kind, facts, ask);
    deciding.needsReason = needsReason(kind, ask);
    if (values.waived) {
      const unwaived = await estimateOf(kind, facts, askOnApproval(context, request, { ...values, waived: "" }));
      deciding.waivedYen = (costOf(unwaived) ?? 0) - (costOf(deciding.estimate) ?? 0);
    }
    await checkConflicts(kind, facts, { ...ask, estimate: deciding.estimate });
  });
  return { ...view, demand, deciding };
}
