import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { ButtonLink } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Note, Section } from "@/components/ui/section";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { estimateMessages } from "@/lib/i18n/messages/estimates";
import { wayOutMessages } from "@/lib/i18n/messages/ways-out";
import { firstFree, type WayOut } from "@/lib/service/requests/ways-out";
import type { Day } from "@/lib/terms/calendar";
import { LeavingChart } from "./leaving-chart";
import { wayHref } from "./way-href";
import { WaysOutTable } from "./ways-out-table";

interface LeavingCostsProps {
  /** One for each last day. */
  ways: readonly WayOut[];
  chosen?: Day;
  /** The address of the contract's forms, and the values to carry over to them. */
  base: string;
  values: Record<string, string>;
  locale: Locale;
}

export function LeavingCosts({ ways, chosen, base, values, locale }: LeavingCostsProps): ReactNode {
  if (ways.length === 0) return null;
  const [words, f] = [estimateMessages[locale], formats[locale]];
  const hrefOf = (way: WayOut): string => wayHref(base, way, values);
  const tryIt = (way: WayOut): ReactNode =>
    way.lastDay !== chosen && (
      <ButtonLink small variant="secondary" href={hrefOf(way)}>
        {words.useDate(way.lastDay)}
      </ButtonLink>
    );
  const free = firstFree(ways);
  const unsettled = ways[0]?.settlementYen ? ways.find((way) => way.settlementYen === 0) : undefined;

  return (
    <Section title={words.leaving} description={words.leavingLead}>
      {free && (
        <Alert tone="success" title={words.firstFree(free.lastDay)} action={tryIt(free)}>
          {wayOutMessages[locale].howTo(free)}
        </Alert>
      )}
      {unsettled && unsettled !== free && (
        <Alert action={tryIt(unsettled)}>
          {words.noSettlementFrom(
            unsettled.lastDay,
            unsettled.costYen === null ? words.unknown : f.yen(unsettled.costYen),
          )}
        </Alert>
      )}
      <LeavingChart costs={ways.map((way) => ({ ...way, href: hrefOf(way) }))} chosen={chosen} />
      {ways.some((way) => way.costYen === null) && <Note>{words.unknownDates}</Note>}
      <Disclosure summary={words.allDates(ways.length)}>
        <WaysOutTable detailed ways={ways} hrefOf={hrefOf} chosen={chosen} locale={locale} />
      </Disclosure>
    </Section>
  );
}
