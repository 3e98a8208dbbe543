import { and, eq, inArray, isNotNull, sql, type SQL } from "drizzle-orm";
import { z } from "zod";
import { insertMany, isAnyOf } from "@/db/bulk";
import { notEndedBefore } from "@/db/not-ended";
import { contracts } from "@/db/schema/contracts";
import { sites } from "@/db/schema/customers";
import { demandThresholds, demandWarnings, type DemandWarning } from "@/db/schema/warnings";
import { warningMessages } from "@/lib/i18n/messages/warnings";
import { defineJob } from "@/lib/platform/jobs/define-job";
import { enqueueAll } from "@/lib/platform/jobs/enqueue";
import { notifyAll, type NewNotice } from "@/lib/platform/notices/notify";
import { chunksOf } from "@/lib/platform/use-case/chunks";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { loadSpans } from "@/lib/service/usage/load-spans";
import { findOpenPeriods } from "@/lib/service/usage/open-periods";
import { loadSupplies, type Supply } from "@/lib/supply/contracts/load-supplies";
import type { ChangedDays } from "@/lib/supply/metering/metered-sites";
import { loadHalfHours } from "@/lib/supply/metering/stored-readings";
import { addDays, earlier, type Day } from "@/lib/terms/calendar";
import { peakOf } from "@/lib/terms/high-voltage/contract-power";
import { known } from "@/lib/terms/known";
import { loadThresholds } from "./thresholds";

const CONTRACTS_PER_JOB = 250;

/** No period that can still be warned of began earlier. */
const recentFrom = (today: Day): Day => addDays(today, -75);

interface Found {
  supply: Supply;
  warning: DemandWarning;
  isShared?: boolean;
}

function noticeOf({ supply: { contract, site }, warning, isShared }: Found): NewNotice {
  return {
    key: `demand-warning:${contract.id}:${warning.billMonth}`,
    kind: "usage",
    customerId: contract.customerId,
    siteId: site.id,
    title: warningMessages.text((t) => t.noticeTitle(site.name, warning.percent)),
    body: warningMessages.text((t) =>
      [t.reached(warning), t.consequence, isShared && t.includesBackup, t.oncePerPeriod].filter(Boolean).join("\n"),
    ),
    link: `/usage/day?siteId=${site.id}&day=${warning.day}`,
  };
}

async function findWarnings(context: Context, supplies: readonly Supply[]): Promise<Found[]> {
  const { db, today } = context;
  const thresholds = await loadThresholds(db, [...new Set(supplies.map(({ customer }) => customer.id))]);
  const watched = (await findOpenPeriods(context, supplies)).flatMap(({ supply, billMonth, period }) => {
    const percent = thresholds.inForce(supply.customer.id, supply.site.id);
    const days = { firstDay: period.firstDay, lastDay: earlier(period.lastDay, today) };
    return percent === null ? [] : [{ supply, billMonth, percent, supplyPoint: supply.site.supplyPoint, ...days }];
  });
  const spansOf = await loadSpans(db, supplies, { firstDay: recentFrom(today), lastDay: today });
  const series = await loadHalfHours(db, watched);
  return watched.flatMap(({ supply, billMonth, percent, ...days }, index) => {
    const { contractKw, lossCorrection, isShared } = spansOf(supply, days)[0] ?? {};
    const { day, halfHour, demandKw } = peakOf(known(series[index]).wh, days.firstDay, lossCorrection);
    if (contractKw === undefined || demandKw * 100 <= contractKw * percent) return [];
    const figures = { day, halfHour, demandKw, contractKw, percent };
    return [{ supply, isShared, warning: { contractId: supply.contract.id, billMonth, raisedOn: today, ...figures } }];
  });
}

export const checkDemandJob = defineJob({
  name: "warnings.check-demand",
  payload: z.object({ contractIds: z.array(z.guid()) }),
  async run(outer, { contractIds }) {
    const found = await findWarnings(outer, await loadSupplies(outer.db, contractIds));
    // Both ignore a contract and period that they already hold.
    await inTransaction(outer, async (context) => {
      const warnings = found.map(({ warning }) => warning);
      await insertMany(context.db, demandWarnings, warnings, sql`on conflict do nothing`);
      await notifyAll(context, found.map(noticeOf));
    });
  },
});

/** Queues a check of the high-voltage contracts among these sites whose customer has asked for warnings. */
export async function queueDemandChecks(context: Context, ofSites: SQL): Promise<void> {
  const { db, today } = context;
  const asking = db
    .select({ id: demandThresholds.customerId })
    .from(demandThresholds)
    .where(isNotNull(demandThresholds.percent));
  const rows = await db
    .select({ id: contracts.id })
    .from(contracts)
    .innerJoin(sites, eq(sites.id, contracts.siteId))
    .where(
      and(
        ofSites,
        eq(contracts.terms, "high-voltage"),
        notEndedBefore(recentFrom(today)),
        inArray(contracts.customerId, asking),
      ),
    )
    // A customer's sites stay together, so that their warnings share one mail.
    .orderBy(contracts.customerId, contracts.id);
  const payloads = chunksOf(rows, CONTRACTS_PER_JOB).map((chunk) => ({ contractIds: chunk.map(({ id }) => id) }));
  await enqueueAll(context, checkDemandJob, payloads);
}

/** Part of the transaction that stores a meter file. Loading old history warns nobody. */
export async function checkImportedDemand(context: Context, changed: readonly ChangedDays[]): Promise<void> {
  const recent = changed.filter(({ lastDay }) => lastDay >= recentFrom(context.today));
  const supplyPoints = [...new Set(recent.map(({ supplyPoint }) => supplyPoint))];
  if (supplyPoints.length > 0) await queueDemandChecks(context, isAnyOf(sites.supplyPoint, supplyPoints));
}
