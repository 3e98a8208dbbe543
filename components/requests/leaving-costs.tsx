import type { ReactNode } from "react";
import { Alert, Badge, ButtonLink, DataTable, Disclosure, Link, Note, Section } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { estimateMessages } from "@/lib/i18n/messages/estimates";
import type { LeavingCost } from "@/lib/service/requests/leaving-costs";
import type { Day } from "@/lib/terms/calendar";
import { withQuery } from "@/lib/web";
import { LeavingChart } from "./leaving-chart";

interface LeavingCostsProps {
  costs: readonly LeavingCost[];
  chosen?: Day;
  /** The address of the contract's forms, and the values to carry over to them. */
  base: string;
  values: Record<string, string>;
  locale: Locale;
}

export function LeavingCosts({ chosen, base, values, locale, ...given }: LeavingCostsProps): ReactNode {
  if (given.costs.length === 0) return null;
  const [words, f] = [estimateMessages[locale], formats[locale]];
  const costs = given.costs.map((cost) => ({
    ...cost,
    href: withQuery(
      `${base}/${cost.by}`,
      cost.by === "cancel"
        ? { ...values, wishedLastDay: cost.lastDay }
        : { termEnd: cost.lastDay, noticeDate: values.noticeDate },
    ),
  }));
  const free = costs.find((cost) => cost.isFree);
  const unsettled = costs[0]?.settlementYen ? costs.find((cost) => cost.settlementYen === 0) : undefined;
  const yen = (value: number | null): string => (value === null ? words.unknown : f.yen(value));
  return (
    <Section title={words.leaving} description={words.leavingLead}>
      {free && (
        <Alert
          tone="success"
          title={words.firstFree(free.lastDay)}
          action={
            (free.lastDay !== chosen || free.by !== "cancel") && (
              <ButtonLink small variant="secondary" href={free.href}>
                {words.useDate(free.lastDay)}
              </ButtonLink>
            )
          }
        >
          {words.freeBy[free.by](free.noticeBy)}
        </Alert>
      )}
      {unsettled && unsettled !== free && (
        <Alert
          action={
            unsettled.lastDay !== chosen && (
              <ButtonLink small variant="secondary" href={unsettled.href}>
                {words.useDate(unsettled.lastDay)}
              </ButtonLink>
            )
          }
        >
          {words.noSettlementFrom(unsettled.lastDay, yen(unsettled.totalYen))}
        </Alert>
      )}
      <LeavingChart costs={costs} chosen={chosen} />
      {costs.some((cost) => cost.totalYen === null) && <Note>{words.unknownDates}</Note>}
      <Disclosure summary={words.allDates(costs.length)}>
        <DataTable
          caption={words.leaving}
          phone="grid"
          rows={costs}
          rowKey={(cost) => cost.lastDay}
          columns={[
            {
              header: words.lastDay,
              nowrap: true,
              cell: (cost) => (
                <span className="flex flex-wrap items-center gap-x-2">
                  <Link href={cost.href}>{f.day(cost.lastDay)}</Link>
                  {cost.by === "non-renewal" && <Badge tone="success">{words.termEnd}</Badge>}
                  {cost.noFeeReason === "renewal-month" && <Badge tone="success">{words.renewalMonth}</Badge>}
                  {cost.lastDay === chosen && <Badge tone="info">{words.chosen}</Badge>}
                </span>
              ),
            },
            { header: words.total, numeric: true, cell: (cost) => <strong>{yen(cost.totalYen)}</strong> },
            { header: words.fee, numeric: true, cell: (cost) => yen(cost.feeYen) },
            { header: words.settlement, numeric: true, cell: (cost) => yen(cost.settlementYen) },
            costs.some((cost) => cost.installmentYen > 0) && {
              header: words.installments,
              numeric: true,
              cell: (cost) => yen(cost.installmentYen),
            },
            { header: words.noticeBy, numeric: true, cell: (cost) => f.day(cost.noticeBy) },
          ]}
        />
      </Disclosure>
    </Section>
  );
}
