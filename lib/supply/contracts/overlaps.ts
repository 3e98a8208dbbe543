import { and, eq, ne } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { contracts } from "@/db/schema/contracts";
import { sites } from "@/db/schema/customers";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { type Problem, problemsAmong } from "@/lib/i18n/refusal";
import { lockKind } from "@/lib/platform/imports/apply-parsed";
import type { Context } from "@/lib/platform/use-case/context";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { earlier, later, type Day } from "@/lib/terms/calendar";

export interface SupplySpan {
  number: string;
  supplyPoint: string;
  supplyStart: Day;
  lastSupplyDay?: Day | null;
}

const NO_END = "9999-12-31";

/**
 * Held while numbers are given out or a supply point's contracts change, which no one customer's lock covers. It is
 * the lock of the contracts import. Take it before `lockCustomers`.
 */
export const lockRegister = (context: Context): Promise<void> => lockKind(context, "contracts");

const shareDays = (a: SupplySpan, b: SupplySpan): boolean =>
  later(a.supplyStart, b.supplyStart) <= earlier(a.lastSupplyDay ?? NO_END, b.lastSupplyDay ?? NO_END);

/**
 * For each of `spans` that would bill a meter's days twice, the number of the other contract, stored or among
 * `spans`. A span stands in for the stored contract of its number.
 */
export async function findOverlaps(db: Database, spans: readonly SupplySpan[]): Promise<Map<string, string>> {
  const { number, supplyStart, lastSupplyDay } = contracts;
  const stored = await db
    .select({ number, supplyStart, lastSupplyDay, supplyPoint: sites.supplyPoint })
    .from(contracts)
    .innerJoin(sites, eq(sites.id, contracts.siteId))
    .where(
      isAnyOf(
        sites.supplyPoint,
        spans.map((span) => span.supplyPoint),
      ),
    );
  const given = new Set(spans.map((span) => span.number));
  const atPoint = groupBy([...stored.filter((row) => !given.has(row.number)), ...spans], (span) => span.supplyPoint);
  return new Map(
    spans.flatMap((span) => {
      const other = atPoint.get(span.supplyPoint)?.find((each) => each !== span && shareDays(each, span));
      return other ? [[span.number, other.number] as const] : [];
    }),
  );
}

/** Call it under `lockRegister`. `stored` is the contract that `span` is to replace. */
export async function clashesOf(
  db: Database,
  span: SupplySpan,
  stored?: { id: string; number: string },
): Promise<Problem[]> {
  const taken = await db.$count(
    contracts,
    and(eq(contracts.number, span.number), stored && ne(contracts.id, stored.id)),
  );
  const [other] = (await findOverlaps(db, [{ ...span, number: stored?.number ?? span.number }])).values();
  return problemsAmong(
    [taken > 0, "contractNumber", contractCheckMessages.text((t) => t.numberTaken(span.number))],
    [other !== undefined, "supplyStart", contractCheckMessages.text((t) => t.overlaps(other ?? ""))],
  );
}
