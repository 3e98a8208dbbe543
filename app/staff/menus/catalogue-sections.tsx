import type { ReactNode } from "react";
import {
  ActionButton,
  ActionForm,
  Badge,
  CheckboxField,
  DataTable,
  DescriptionList,
  Disclosure,
  FieldRow,
  Link,
  MonthField,
  Note,
  NumberField,
  optionsOf,
  RadioField,
  Section,
  TextField,
} from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { menuMessages } from "@/lib/i18n/messages/menus";
import type { MenusView } from "@/lib/supply/low-voltage/view-menus";
import type { Month } from "@/lib/terms/calendar";
import { closeExtraAction, createExtraAction, saveAdjustmentAction, saveAgencyAction } from "./actions";

interface SectionProps {
  view: MenusView;
  locale: Locale;
}

export function OpenBadge({ isClosed, locale }: { isClosed: boolean; locale: Locale }): ReactNode {
  const words = menuMessages[locale];
  return <Badge tone={isClosed ? "neutral" : "success"}>{isClosed ? words.closed : words.open}</Badge>;
}

export function AdjustmentSection({ view, locale, billMonth }: SectionProps & { billMonth: Month }): ReactNode {
  const [words, format] = [menuMessages[locale], formats[locale]];
  const monthLabel = recordMessages[locale].billMonth;
  return (
    <Section id="adjustment" title={words.adjustments} description={words.adjustmentsLead}>
      <ActionForm
        key={billMonth}
        action={saveAdjustmentAction}
        submit={words.saveAdjustment}
        hidden={{ table: "adjustmentUnits" }}
      >
        <FieldRow>
          <MonthField name="billMonth" label={monthLabel} defaultValue={billMonth} />
          <NumberField name="unit" label={words.adjustmentUnit} unit={words.yenPerKwh} width="short" signed />
        </FieldRow>
      </ActionForm>
      <DataTable
        caption={words.adjustments}
        rows={view.adjustments}
        empty={words.noAdjustments}
        phone="grid"
        columns={[
          { header: monthLabel, cell: (row) => format.billMonth(row.billMonth) },
          { header: words.adjustmentUnit, numeric: true, cell: (row) => `${format.yen(row.unit)}/kWh` },
        ]}
      />
      {view.adjustments.length > 0 && <Link href="/staff/rates?table=adjustmentUnits">{words.allAdjustments}</Link>}
    </Section>
  );
}

export function ExtrasSection({ view, locale, mayEdit }: SectionProps & { mayEdit: boolean }): ReactNode {
  const [words, common] = [menuMessages[locale], commonMessages[locale]];
  return (
    <Section title={words.extras} description={words.extrasLead}>
      <DataTable
        caption={words.extras}
        rows={view.extras}
        rowKey={(extra) => extra.id}
        empty={words.noExtras}
        columns={[
          { header: words.name, cell: (extra) => extra.name },
          { header: words.extraKind, cell: (extra) => words.extraKinds[extra.kind] },
          { header: common.details, cell: words.extraTerms },
          { header: common.status, cell: ({ isClosed }) => <OpenBadge isClosed={isClosed} locale={locale} /> },
          mayEdit && {
            header: common.actions,
            actions: true,
            cell: ({ id, isClosed }) => (
              <ActionButton small action={closeExtraAction} hidden={{ extraId: id, isClosed: String(!isClosed) }}>
                {isClosed ? words.reopen : words.close}
              </ActionButton>
            ),
          },
        ]}
      />
      {mayEdit && (
        <Disclosure summary={words.addExtra}>
          <ActionForm action={createExtraAction} submit={common.add}>
            <TextField name="name" label={words.name} />
            <RadioField name="kind" label={words.extraKind} options={optionsOf(words.extraKinds)} />
            <NumberField name="amount" label={words.extraAmount} unit={words.extraAmountUnit} width="short" />
            <CheckboxField name="needsGas" label={words.needsGas} />
          </ActionForm>
        </Disclosure>
      )}
    </Section>
  );
}

export function AgencySection({ view: { agency }, locale, mayEdit }: SectionProps & { mayEdit: boolean }): ReactNode {
  const words = menuMessages[locale];
  return (
    <Section title={words.agency} description={words.agencyLead}>
      {mayEdit && (
        <ActionForm action={saveAgencyAction} submit={commonMessages[locale].save}>
          <TextField name="name" label={words.agencyName} defaultValue={agency?.name} />
          <TextField
            name="licenceNumber"
            label={words.licenceNumber}
            width="short"
            placeholder="A0000"
            defaultValue={agency?.licenceNumber}
          />
        </ActionForm>
      )}
      {!mayEdit && agency && (
        <DescriptionList
          items={[
            { label: words.agencyName, value: agency.name },
            { label: words.licenceNumber, value: agency.licenceNumber },
          ]}
        />
      )}
      {!mayEdit && !agency && <Note>{words.noAgency}</Note>}
    </Section>
  );
}
