import { and, asc, count, desc, eq, lt, not, sql, type SQL } from "drizzle-orm";
import { z } from "zod";
import { contracts } from "@/db/schema/contracts";
import { customers, sites } from "@/db/schema/customers";
import { REQUEST_STATES, requests, type ContractRequest } from "@/db/schema/requests";
import type { Text } from "@/lib/i18n/locale";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { isStaff, requireStaff } from "@/lib/platform/use-case/guards";
import { containsText, pageNumber, pageOf, type Page } from "@/lib/platform/use-case/paging";
import { isOpenRequest } from "./contract-facts";
import { visibleRequests } from "./find-request";
import { findKind } from "./kinds";

type Listed =
  "id" | "number" | "kind" | "state" | "channel" | "noticeDate" | "effectiveOn" | "decideBy" | "endsContract";
export type RequestRow = Pick<ContractRequest, Listed> & { title: Text; siteName: string; customerName: string };

const querySchema = z.object({
  q: field.optional(field.text()).catch(undefined),
  show: z.enum(["open", "closed", "all"]).catch("all"),
  state: field.optional(field.choice(REQUEST_STATES)).catch(undefined),
  kind: field.optional(field.text()).catch(undefined),
  contractId: field.optional(field.id).catch(undefined),
  page: pageNumber,
});

/** Staff's open requests come by their deadline; every other list has the latest first. */
export async function searchRequests(context: Context, query: unknown): Promise<Page<RequestRow>> {
  const visible = visibleRequests(context);
  const { q, show, state, kind, contractId, page } = querySchema.parse(query);
  const condition = and(
    visible,
    { open: isOpenRequest, closed: not(isOpenRequest), all: undefined }[show],
    state && eq(requests.state, state),
    kind ? sql`${requests.kind} = ${kind}` : undefined,
    contractId ? eq(requests.contractId, contractId) : undefined,
    containsText(q, requests.number, sites.name, customers.name, contracts.number),
  );
  const { id, number, channel, noticeDate, effectiveOn, decideBy, endsContract } = requests;
  const columns = {
    id,
    number,
    kind: requests.kind,
    state: requests.state,
    channel,
    noticeDate,
    effectiveOn,
    decideBy,
    endsContract,
  };
  const matching = context.db
    .select({ ...columns, siteName: sites.name, customerName: customers.name })
    .from(requests)
    .innerJoin(sites, eq(sites.id, requests.siteId))
    .innerJoin(customers, eq(customers.id, requests.customerId))
    .innerJoin(contracts, eq(contracts.id, requests.contractId))
    .where(condition);
  const [counted] = await context.db.select({ total: count() }).from(matching.as("matching"));
  const order = show === "open" && isStaff(context) ? [asc(decideBy), asc(number)] : [desc(noticeDate), desc(number)];
  const found = await pageOf(matching.orderBy(...order), { page, total: counted?.total ?? 0 });
  return { ...found, rows: found.rows.map((row) => ({ ...row, title: findKind(row.kind).title })) };
}

export async function countRequestQueue(context: Context): Promise<{ toDecide: number; asked: number; late: number }> {
  requireStaff(context);
  const where = (condition?: SQL): Promise<number> => context.db.$count(requests, condition);
  return {
    toDecide: await where(eq(requests.state, "submitted")),
    asked: await where(eq(requests.state, "asked")),
    late: await where(and(isOpenRequest, lt(requests.decideBy, context.today))),
  };
}
