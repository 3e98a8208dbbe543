import type { ReactNode } from "react";
import {
  ActionButton,
  ActionForm,
  DataTable,
  DateField,
  FieldRow,
  MonthField,
  NumberField,
  optionsOf,
  Pagination,
  Section,
  SelectField,
} from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { calendarMessages } from "@/lib/i18n/messages/calendars";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { rateMessages } from "@/lib/i18n/messages/rates";
import { termsMessages } from "@/lib/i18n/messages/terms";
import type { Page } from "@/lib/platform/use-case/paging";
import type { Move } from "@/lib/supply/calendars/view-calendars";
import { dayInMonth } from "@/lib/terms/calendar";
import { moveMeteringDayAction } from "./actions";

export function MeteringMoves({ found, locale }: { found: Page<Move>; locale: Locale }): ReactNode {
  const [words, names, common, format] = [
    calendarMessages[locale],
    recordMessages[locale],
    commonMessages[locale],
    formats[locale],
  ];
  const undo = ({ area, meteringDay, month }: Move): ReactNode => (
    <ActionButton
      small
      variant="quiet"
      action={moveMeteringDayAction}
      hidden={{ area, meteringDay, month, movedTo: dayInMonth(month, meteringDay) }}
      confirm={words.sureToRestore}
    >
      {words.restore}
    </ActionButton>
  );
  return (
    <Section title={words.tabs.moves} description={words.movesLead}>
      <ActionForm action={moveMeteringDayAction} submit={common.save}>
        <FieldRow>
          <SelectField name="area" label={names.area} blank options={optionsOf(termsMessages[locale].areas)} />
          <NumberField name="meteringDay" label={words.usualDay} width="short" unit={words.dayUnit} />
          <MonthField name="month" label={names.billMonth} />
          <DateField name="movedTo" label={words.movedTo} />
        </FieldRow>
      </ActionForm>
      <DataTable
        caption={words.tabs.moves}
        rows={found.rows}
        rowKey={(move) => words.moveName(move)}
        empty={words.noMoves}
        columns={[
          { header: rateMessages[locale].appliesTo, cell: words.moveName },
          { header: words.movedTo, nowrap: true, cell: (move) => format.day(move.movedTo) },
          {
            header: words.periods,
            cell: (move) =>
              move.periods.map(({ firstDay, lastDay }) => <div key={firstDay}>{format.period(firstDay, lastDay)}</div>),
          },
          { header: common.actions, actions: true, cell: undo },
        ]}
      />
      <Pagination page={found.page} pageSize={found.pageSize} total={found.total} />
    </Section>
  );
}
