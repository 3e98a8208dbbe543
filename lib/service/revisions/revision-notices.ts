import { and, lte, not } from "drizzle-orm";
import { z } from "zod";
import { revisedPrices, type UnitPrices } from "@/db/schema/requests";
import { formats } from "@/lib/i18n/format";
import { inEachLocale, type Locale, type Text } from "@/lib/i18n/locale";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { revisionMessages } from "@/lib/i18n/messages/revisions";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import { standbyMessages } from "@/lib/i18n/messages/standby";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { defineJob } from "@/lib/platform/jobs/define-job";
import { notifyAll, type NewNotice } from "@/lib/platform/notices/notify";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import { inTransaction } from "@/lib/platform/use-case/context";
import { aboutContract, statedFacts } from "@/lib/supply/contracts/contract-notices";
import { loadSupplies } from "@/lib/supply/contracts/load-supplies";
import { BACKUP_CONDITIONS, BAND_SCHEMES, BANDS, type BandScheme } from "@/lib/terms/high-voltage/contract";
import { known } from "@/lib/terms/known";
import { exact } from "@/lib/terms/money";
import type { RevisedContract } from "./plan-revision";

/** A line for each unit price, from the old to the new. */
export function priceChanges({ before, after }: { before: UnitPrices; after: UnitPrices }, locale: Locale): string[] {
  const [words, f] = [revisionMessages[locale], formats[locale]];
  const line = (label: string, unit: string, from = "0", to = "0"): string =>
    exact(from).eq(to)
      ? words.priceKept(label, f.yen(to), unit)
      : words.priceChange(label, f.yen(from), f.yen(to), unit);
  const schemeOf = ({ energyUnits }: UnitPrices): BandScheme =>
    known(BAND_SCHEMES.find((scheme) => BANDS[scheme].every((band) => band in energyUnits)));
  const [was, scheme] = [schemeOf(before), schemeOf(after)];
  const { bands, bandSchemes } = termsMessages[locale];
  const listed = (prices: UnitPrices): string =>
    f.list(BANDS[schemeOf(prices)].map((band) => `${bands[band]} ${f.yen(prices.energyUnits[band] ?? 0)}/kWh`));
  const energy =
    was === scheme
      ? BANDS[scheme].map((band) => line(bands[band], "kWh", before.energyUnits[band], after.energyUnits[band]))
      : [words.schemeChange(`${bandSchemes[was]} (${listed(before)})`, `${bandSchemes[scheme]} (${listed(after)})`)];
  const idle = [before, after].flatMap(({ backup }) =>
    backup?.idleFactor ? `${exact(backup.idleFactor).times(100)}%` : [],
  );
  const standby = (["reserve", "backup"] as const).flatMap((kind) => {
    const [from, to] = [before[kind], after[kind]];
    return from && to ? line(words.standbyBasic(kind), "kW", from.basicUnit, to.basicUnit) : [];
  });
  const backupEnergy = (after.backup ? BACKUP_CONDITIONS : []).map((condition) =>
    line(
      words.backupEnergy(condition),
      "kWh",
      before.backup?.energyUnits[condition],
      after.backup?.energyUnits[condition],
    ),
  );
  const schemes = schemeMessages[locale];
  return [
    ...(before.adjustment && after.adjustment
      ? [schemes.change(schemes.describe(before.adjustment), schemes.describe(after.adjustment))]
      : []),
    ...(after.adjustment?.scheme === "spot" ? [schemes.spotRisk] : []),
    line(recordMessages[locale].basic, "kW", before.basicUnit, after.basicUnit),
    ...energy,
    ...standby,
    ...backupEnergy,
    ...(idle.length ? [`${standbyMessages[locale].idlePercent}: ${idle.join(" → ")}`] : []),
  ];
}

export function aheadNotice(revisionId: string, reason: Text, revised: RevisedContract): NewNotice {
  const { supply, fromDay, refuseBy } = revised;
  return {
    ...aboutContract(supply, `price-ahead:${revisionId}`, "price"),
    title: revisionMessages.text((t) => t.aheadTitle(fromDay, supply.site.name)),
    body: inEachLocale((locale) =>
      [
        reason[locale],
        priceChanges(revised, locale).join("\n"),
        revisionMessages[locale].aheadBody(fromDay, refuseBy),
      ].join("\n\n"),
    ),
  };
}

/** H24: the notice that follows the change, for each contract that is still supplied then. */
export const confirmRevisionsJob = defineJob({
  name: "revisions.confirm",
  schedule: "daily",
  payload: z.object({}),
  run: (context) =>
    inTransaction(context, async (inner) => {
      const { db, today } = inner;
      const started = await db
        .update(revisedPrices)
        .set({ isConfirmed: true })
        .where(and(not(revisedPrices.isConfirmed), lte(revisedPrices.fromDay, today)))
        .returning();
      if (started.length === 0) return;
      const retailer = await loadRetailer(db);
      const supplies = await loadSupplies(
        db,
        started.map((row) => row.contractId),
      );
      const supplyOf = new Map(supplies.map((supply) => [supply.contract.id, supply]));
      const notices = started.flatMap((row): NewNotice[] => {
        const supply = supplyOf.get(row.contractId);
        if (!supply || (supply.dates.lastSupplyDay ?? row.fromDay) < row.fromDay) return [];
        const body = inEachLocale((locale) =>
          [
            revisionMessages[locale].afterBody(row.fromDay),
            priceChanges(row, locale).join("\n"),
            statedFacts(supply, retailer, locale),
          ].join("\n\n"),
        );
        const title = revisionMessages.text((t) => t.afterTitle(supply.site.name));
        return [{ ...aboutContract(supply, `price-after:${row.revisionId}`, "price"), title, body }];
      });
      await notifyAll(inner, notices);
    }),
});
