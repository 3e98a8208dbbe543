import type { ReactNode } from "react";
import { Link } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { billRunMessages } from "@/lib/i18n/messages/bill-runs";
import { tableUnitHref } from "@/lib/supply/rates/unit-tables";
import type { Missing } from "@/lib/terms/bill/result";
import { withQuery } from "@/lib/web/query";

/** To the screen where the real value is imported or entered. */
export function RemedyLink({ missing, locale }: { missing: Missing; locale: Locale }): ReactNode {
  const words = billRunMessages[locale];
  switch (missing.input) {
    case "halfHours":
      return (
        <Link href={withQuery("/staff/imports", { kind: "meter", meter: missing.meter !== "main" && missing.meter })}>
          {words.importHalfHours}
        </Link>
      );
    case "powerFactor":
      return <Link href="/staff/imports?kind=power-factors">{words.importPowerFactors}</Link>;
    case "kwh":
      return <Link href="/staff/imports?kind=monthly-readings">{words.importReadings}</Link>;
    case "pastDemand":
      return <Link href="/staff/imports?kind=past-demand">{words.importPast}</Link>;
    case "areaPriceMeans":
    case "spotPrices":
      return <Link href="/staff/imports?kind=spot">{words.importSpot}</Link>;
    case "adjustmentUnits":
      return (
        <Link
          href={missing.table ? tableUnitHref(missing.table, missing.key) : `/staff/menus?billMonth=${missing.key}`}
        >
          {words.enterRate}
        </Link>
      );
    default:
      return <Link href={`/staff/rates?table=${missing.input}&key=${missing.key}`}>{words.enterRate}</Link>;
  }
}
