import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { wasNotWithdrawn } from "@/db/not-ended";
import { contracts } from "@/db/schema/contracts";
import { sites } from "@/db/schema/customers";
import { METERS, type Meter } from "@/db/schema/metering";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireCustomer, visibleTo } from "@/lib/platform/use-case/guards";
import { PAGE_SIZE, pageNumber, type Page } from "@/lib/platform/use-case/paging";
import { parseId, parseInput } from "@/lib/platform/use-case/parse-input";
import { loadSuppliesWhere, type Supply } from "@/lib/supply/contracts/load-supplies";
import { loadStandbyTerms } from "@/lib/supply/standby/load-standby-terms";
import { addDays, eachMonth, earlier, firstDayOf, later, monthOf, type Day } from "@/lib/terms/calendar";
import type { Period } from "@/lib/terms/metering-period";

export type Query = Record<string, unknown>;

export interface SiteName {
  id: string;
  name: string;
  supplyPoint: string;
}

/** What a usage page is about: one of the actor's sites, or all of them. */
export interface Scope {
  sites: SiteName[];
  site?: SiteName;
  /** The contracts of `site`, or of all sites. Only their days are ever read. */
  supplies: Supply[];
  meter: Meter;
  /** The meters that `site` has or had. */
  meters: Meter[];
  /** From the first day supplied to the last, or to yesterday. */
  extent: Period;
}

async function metersOf({ db, today }: Context, supplies: readonly Supply[]): Promise<Meter[]> {
  const standbyOf = await loadStandbyTerms(db, supplies);
  const terms = supplies.flatMap((supply) =>
    [...eachMonth(monthOf(supply.dates.supplyStart), monthOf(today)).map(firstDayOf), today].map((day) =>
      standbyOf(supply, day),
    ),
  );
  const has = {
    main: true,
    reserve: terms.some(({ reserve }) => reserve),
    backup: terms.some(({ backup }) => backup?.ownMeter),
  };
  return METERS.filter((meter) => has[meter]);
}

function extentOf(supplies: readonly Supply[], today: Day): Period {
  const yesterday = addDays(today, -1);
  const firstDay = supplies.map(({ dates }) => dates.supplyStart).reduce(earlier, yesterday);
  const ends = supplies.map(({ dates }) => earlier(dates.lastSupplyDay ?? yesterday, yesterday));
  return { firstDay, lastDay: ends.reduce(later, firstDay) };
}

export async function openScope(context: Context, query: Query): Promise<Scope> {
  requireCustomer(context);
  const { db, today } = context;
  const own = await db
    .select({ id: sites.id, name: sites.name, supplyPoint: sites.supplyPoint })
    .from(sites)
    .where(visibleTo(context, { customerId: sites.customerId, siteId: sites.id }))
    .orderBy(sites.name, sites.supplyPoint);
  const siteId = query.siteId ? parseId(query.siteId) : undefined;
  const only = own.length === 1 ? own[0] : undefined;
  const site = siteId ? firstOrNotFound(own.filter(({ id }) => id === siteId)) : only;
  const supplies = await loadSuppliesWhere(
    db,
    and(visibleTo(context, contracts), wasNotWithdrawn, site && eq(contracts.siteId, site.id)),
  );
  supplies.sort((a, b) => a.dates.supplyStart.localeCompare(b.dates.supplyStart));
  const meters = site ? await metersOf(context, supplies) : (["main"] satisfies Meter[]);
  const meter = meters.find((each) => each === query.meter) ?? "main";
  return { sites: own, site, supplies, meter, meters, extent: extentOf(supplies, today) };
}

const fold = (text: string): string => text.normalize("NFKC").toLowerCase();

/** One page of the scope's sites that match the search. They are all at hand, since a page sums over them. */
export function pageOfSites<Site extends SiteName>(candidates: readonly Site[], query: Query): Page<Site> {
  const { q = "" } = parseInput(z.object({ q: field.optional(field.text()) }), query);
  const digits = fold(q).replaceAll("-", "");
  const found = candidates.filter(
    ({ name, supplyPoint }) => fold(name).includes(fold(q)) || (digits.length > 3 && supplyPoint.includes(digits)),
  );
  const page = Math.min(pageNumber.parse(query.page), Math.max(1, Math.ceil(found.length / PAGE_SIZE)));
  return {
    rows: found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE),
    page,
    pageSize: PAGE_SIZE,
    total: found.length,
  };
}

/** The days of `period` on which the contract was supplied: the only ones whose readings are its customer's. */
export function suppliedDays({ dates }: Supply, period: Period): Period | undefined {
  const firstDay = later(period.firstDay, dates.supplyStart);
  const lastDay = earlier(period.lastDay, dates.lastSupplyDay ?? period.lastDay);
  return firstDay <= lastDay ? { firstDay, lastDay } : undefined;
}
