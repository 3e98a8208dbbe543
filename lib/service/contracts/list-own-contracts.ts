import { and, eq } from "drizzle-orm";
import { type Contract, contracts } from "@/db/schema/contracts";
import { type Site, sites } from "@/db/schema/customers";
import type { Context } from "@/lib/platform/use-case/context";
import { requireCustomer, visibleTo } from "@/lib/platform/use-case/guards";
import { isAfter, type Slice, sliceOf, sliceOrder, type SliceRequest } from "@/lib/platform/use-case/slices";
import { type Standing, standingOf } from "@/lib/supply/contracts/standing";

export async function listOwnSites(context: Context, slice: SliceRequest): Promise<Slice<Site>> {
  requireCustomer(context);
  const rows = await context.db
    .select()
    .from(sites)
    .where(and(visibleTo(context, { customerId: sites.customerId, siteId: sites.id }), isAfter(sites.id, slice)))
    .orderBy(sliceOrder(sites.id))
    .limit(slice.limit + 1);
  return sliceOf(rows, slice, ({ id }) => id);
}

export async function listOwnContracts(
  context: Context,
  { siteId }: { siteId?: string },
  slice: SliceRequest,
): Promise<Slice<Contract & Standing>> {
  requireCustomer(context);
  const found = await context.db
    .select()
    .from(contracts)
    .where(
      and(
        visibleTo(context, contracts),
        siteId ? eq(contracts.siteId, siteId) : undefined,
        isAfter(contracts.id, slice),
      ),
    )
    .orderBy(sliceOrder(contracts.id))
    .limit(slice.limit + 1);
  return sliceOf(
    found.map((contract) => ({ ...contract, ...standingOf(contract, context.today) })),
    slice,
    ({ id }) => id,
  );
}
