import type { ReactNode } from "react";
import { ActionButton, ButtonLink, DataTable, Note, Section } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { rateFigureMessages } from "@/lib/i18n/messages/rate-figures";
import { rateMessages } from "@/lib/i18n/messages/rates";
import type { FigureRow } from "@/lib/supply/rates/define-figure";
import { keyText, type FigureSheet } from "@/lib/supply/rates/view-figures";
import { removeRateAction } from "./actions";
import { FigureForm } from "./figure-form";
import { figurePath } from "./figure-path";

interface FigureSectionProps {
  sheet: FigureSheet;
  locale: Locale;
  /** What applies before the first row. With it, having no rows is nothing to remark on. */
  builtIn?: ReactNode;
  /** Between the form and the rows. */
  children?: ReactNode;
}

export function FigureSection({ sheet, locale, builtIn, children }: FigureSectionProps): ReactNode {
  const { table, rows, mayEdit } = sheet;
  const [words, names, common] = [rateMessages[locale], rateFigureMessages[locale], commonMessages[locale]];
  const factColumns = (rows[0]?.facts(locale) ?? [])
    .map(([name], place) => ({
      header: names.fields[name],
      numeric: name !== "days" && name !== "source",
      cell: (row: FigureRow) => row.facts(locale)[place]?.[1] || "—",
    }))
    .filter(({ cell }) => rows.some((row) => cell(row) !== "—"));
  const actions = (row: FigureRow): ReactNode => (
    <>
      <ButtonLink small variant="quiet" href={`${figurePath(table, { key: keyText(row.key) })}#${table}`}>
        {common.change}
      </ButtonLink>
      <ActionButton
        small
        variant="quiet"
        action={removeRateAction}
        hidden={{ table, ...row.key }}
        confirm={words.sureToRemove(row.name[locale])}
      >
        {common.remove}
      </ActionButton>
    </>
  );
  return (
    <Section id={table} title={names.titles[table]} description={words.leads[table]}>
      {builtIn}
      {mayEdit ? <FigureForm sheet={sheet} locale={locale} /> : <Note>{words.administratorsOnly}</Note>}
      {children}
      {(rows.length > 0 || !builtIn) && (
        <DataTable
          caption={names.titles[table]}
          rows={rows}
          rowKey={(row) => keyText(row.key)}
          empty={words.noRows}
          columns={[
            { header: words.appliesTo, nowrap: true, cell: (row) => row.name[locale] },
            ...factColumns,
            mayEdit && { header: common.actions, actions: true, cell: actions },
          ]}
        />
      )}
    </Section>
  );
}
