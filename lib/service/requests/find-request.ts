import { and, eq, isNotNull, ne, or, type SQL } from "drizzle-orm";
import { requests, type ContractRequest } from "@/db/schema/requests";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { isStaff, visibleTo } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { parseId } from "@/lib/platform/use-case/parse-input";
import { requestRefusal } from "./request-refusal";

/** The retailer's own notices reach a customer only once they are approved. */
export function visibleRequests(context: Context): SQL | undefined {
  if (isStaff(context)) return undefined;
  return and(visibleTo(context, requests), or(ne(requests.channel, "retailer"), isNotNull(requests.outcome)));
}

export async function findRequest(context: Context, requestId: unknown): Promise<ContractRequest> {
  const condition = and(visibleRequests(context), eq(requests.id, parseId(requestId)));
  return firstOrNotFound(await context.db.select().from(requests).where(condition));
}

export const isOpen = ({ state }: Pick<ContractRequest, "state">): boolean =>
  state === "submitted" || state === "asked";

/** Takes the customer's lock, and gives the request as it stands under it. A closed one is refused. */
export async function lockOpenRequest(context: Context, seen: ContractRequest): Promise<ContractRequest> {
  await lockCustomers(context.db, [seen.customerId]);
  const request = await findRequest(context, seen.id);
  if (!isOpen(request)) throw requestRefusal((t) => t.closed);
  return request;
}
