import type { ReactNode } from "react";
import { Badge, DataTable, Note, Noted, type Column } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { usageMessages } from "@/lib/i18n/messages/usage";
import { seriesLabel } from "@/lib/service/usage/series-label";
import type { Figures } from "@/lib/service/usage/tally";
import type { Level, UsageRow, UsageView } from "@/lib/service/usage/view-usage";
import { HALF_HOURS_PER_DAY, lastDayOf, monthOf, type Day } from "@/lib/terms/calendar";
import { isComplete, kwhFigure, kwOrNothing, NOTHING, rowHref, rowTitle, signedPercent } from "./describe";

export interface ViewProps {
  view: UsageView;
  locale: Locale;
}

/** A month that is still running cannot be set against a whole one. */
export const isComparable = (row: UsageRow, today: Day): boolean =>
  isComplete(row) && isComplete(row.before) && row.before.wh > 0 && lastDayOf(row.key) < today;

function Energy({ figures, level, locale }: { figures?: Figures; level: Level; locale: Locale }): ReactNode {
  const words = usageMessages[locale];
  const { wh = null, missing = 0 } = figures ?? {};
  if (wh === null) return missing > 0 ? <Badge tone="warning">{words.gap}</Badge> : NOTHING;
  return <Noted text={kwhFigure(wh, level, locale)} note={missing > 0 && words.missing(missing)} />;
}

export function UsageTable({ view, today, locale }: ViewProps & { today: Day }): ReactNode {
  const [words, f] = [usageMessages[locale], formats[locale]];
  const { level, rows, series, total, scope } = view;
  const figure = (header: string, cell: Column<UsageRow>["cell"]): Column<UsageRow> => ({
    header,
    cell,
    numeric: true,
  });
  const plain = (value: number | undefined): string => (value === undefined ? NOTHING : f.number(value));
  const isHalfHours = level === "halfHours";
  const hasBandColumns = series.length > 1 && !isHalfHours;

  function name(row: UsageRow): ReactNode {
    const [href, title] = [
      rowHref(view, row),
      level === "days" ? words.shortDay(row.key) : rowTitle(level, row, locale),
    ];
    return <Noted text={title} href={href} note={level === "months" && row.key === monthOf(today) && words.running} />;
  }
  function demand({ peak }: UsageRow): ReactNode {
    return (
      <>
        {peak && peak === total.peak && <Badge tone="info">{words.peak}</Badge>} {plain(peak?.demandKw)}
      </>
    );
  }
  const columns: (Column<UsageRow> | false)[] = [
    { header: words.slots[level], nowrap: true, cell: name },
    figure(words.inUnit(words.kwh, "kWh"), (row) => <Energy figures={row} level={level} locale={locale} />),
    level === "months" &&
      figure(words.inUnit(words.yearBefore, "kWh"), (row) => (
        <>
          <Energy figures={row.before} level={level} locale={locale} />
          {isComparable(row, today) && <Note>{signedPercent(row.wh ?? 0, row.before?.wh ?? 0)}</Note>}
        </>
      )),
    total.peak !== undefined && figure(words.inUnit(isHalfHours ? words.demand : words.maxDemand, "kW"), demand),
    level === "days" && figure(words.peakAt, ({ peak }) => (peak ? f.halfHour(peak.halfHour) : NOTHING)),
    rows.some((row) => row.contractKw) &&
      figure(words.inUnit(scope.site ? words.contractKw : words.contractKwTotal, "kW"), (row) => plain(row.contractKw)),
    isHalfHours &&
      scope.site !== undefined && {
        header: words.band,
        cell: ({ bandWh }) =>
          f.list(series.filter((key) => bandWh[key]).map((key) => seriesLabel(key, locale))) || NOTHING,
      },
    ...(hasBandColumns ? series : []).map((key) =>
      figure(seriesLabel(key, locale), ({ bandWh }) => (bandWh[key] ? kwhFigure(bandWh[key], level, locale) : NOTHING)),
    ),
  ];
  return (
    <DataTable caption={words.charts[level]} phone="grid" rows={rows} rowKey={(row) => row.key} columns={columns} />
  );
}

/** A plain table, since 1,488 cells of the shared one would outweigh the rest of the page. */
export function HeatTable({ view, locale }: ViewProps): ReactNode {
  const [words, f] = [usageMessages[locale], formats[locale]];
  const times = Array.from({ length: HALF_HOURS_PER_DAY }, (_, index) => index);
  const textOf = (figures?: Figures): string => {
    if (figures?.missing && !figures.peak) return words.gap;
    return figures?.peak ? f.number(figures.peak.demandKw) + (figures.missing ? "*" : "") : NOTHING;
  };
  return (
    <div role="group" aria-label={words.heatTable} tabIndex={0} className="relative overflow-x-auto">
      <table className="data-table data-table-grid whitespace-nowrap [&_td]:text-right">
        <caption className="sr-only">{words.heatTable}</caption>
        <thead>
          <tr>
            <th scope="col">{words.slots.days}</th>
            {times.map((time) => (
              <th key={time} scope="col">
                {f.clock(time)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {view.rows.map(({ key }, day) => (
            <tr key={key}>
              <th scope="row">{words.shortDay(key)}</th>
              {times.map((time) => (
                <td key={time}>{textOf(view.halfHours?.[day * HALF_HOURS_PER_DAY + time])}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {view.halfHours?.some(({ peak, missing }) => peak && missing) && <Note>* {words.partlyMissing}</Note>}
    </div>
  );
}

export function siteColumns({ view: { level }, locale }: ViewProps): Column<Figures>[] {
  const words = usageMessages[locale];
  return [
    {
      header: words.inUnit(words.kwh, "kWh"),
      numeric: true,
      cell: (site) => <Energy figures={site} level={level === "halfHours" ? "days" : "months"} locale={locale} />,
    },
    { header: words.maxDemand, numeric: true, cell: ({ peak }) => kwOrNothing(peak?.demandKw, locale) },
    { header: words.contractKwThen, numeric: true, cell: ({ contractKw }) => kwOrNothing(contractKw, locale) },
    {
      header: words.peakAt,
      nowrap: true,
      hideOnPhone: true,
      cell: ({ peak }) => (peak ? words.at(peak.day, peak.halfHour) : NOTHING),
    },
  ];
}
