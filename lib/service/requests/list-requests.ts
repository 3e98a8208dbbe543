import { and, eq } from "drizzle-orm";
import { type ContractRequest, requests } from "@/db/schema/requests";
import type { Context } from "@/lib/platform/use-case/context";
import { isAfter, type Slice, sliceOf, sliceOrder, type SliceRequest } from "@/lib/platform/use-case/slices";
import { visibleRequests } from "./find-request";

export async function listRequests(
  context: Context,
  { contractId }: { contractId?: string },
  slice: SliceRequest,
): Promise<Slice<ContractRequest>> {
  const rows = await context.db
    .select()
    .from(requests)
    .where(
      and(
        visibleRequests(context),
        contractId ? eq(requests.contractId, contractId) : undefined,
        isAfter(requests.number, slice),
      ),
    )
    .orderBy(sliceOrder(requests.number))
    .limit(slice.limit + 1);
  return sliceOf(rows, slice, ({ number }) => number);
}
