import { staffPage } from "@/components/layout/pages";
import { customerTrail } from "@/components/staff/trail";
import {
  ActionButton,
  ActionForm,
  DataTable,
  MonthField,
  NumberField,
  PageHeader,
  RadioField,
  Section,
  TextField,
} from "@/components/ui";
import { commonMessages } from "@/lib/i18n/messages/common";
import { curtailmentMessages } from "@/lib/i18n/messages/curtailments";
import { listCurtailments } from "@/lib/supply/curtailments/record-curtailment";
import { monthOf } from "@/lib/terms/calendar";
import { recordCurtailmentAction, removeCurtailmentAction } from "./actions";

export default staffPage(async ({ context, locale, format, params }) => {
  const [words, common] = [curtailmentMessages[locale], commonMessages[locale]];
  const { supply, rows } = await listCurtailments(context, params.id);
  const contractId = supply.contract.id;
  const supplies = (["main", "reserve"] as const).map((value) => ({ value, label: words.supplies[value] }));
  return (
    <>
      <PageHeader
        title={words.title}
        description={words.lead}
        breadcrumb={[
          ...customerTrail(locale, supply.customer),
          { label: supply.site.name, href: `/staff/contracts/${contractId}` },
        ]}
      />
      <DataTable
        caption={words.title}
        rows={rows}
        empty={words.none}
        columns={[
          { header: words.month, nowrap: true, cell: (row) => format.billMonth(row.month) },
          { header: words.supply, cell: (row) => words.supplies[row.supply] },
          { header: words.counted, numeric: true, cell: words.count },
          { header: words.discountedOn, nowrap: true, cell: (row) => format.billMonth(row.billMonth) },
          { header: words.note, cell: (row) => row.note || "—" },
          {
            header: common.actions,
            actions: true,
            cell: ({ month, supply: which }) => (
              <ActionButton
                small
                action={removeCurtailmentAction}
                hidden={{ contractId, month, supply: which }}
                confirm={words.sureToRemove}
              >
                {common.remove}
              </ActionButton>
            ),
          },
        ]}
      />
      <Section title={words.record}>
        <ActionForm action={recordCurtailmentAction} submit={common.save} hidden={{ contractId }}>
          <MonthField name="month" label={words.month} hint={words.monthHint} defaultValue={monthOf(context.today)} />
          <RadioField name="supply" label={words.supply} options={supplies} defaultValue="main" inline />
          <NumberField name="days" label={words.days} hint={words.daysHint} unit={words.daysUnit} />
          <NumberField name="hours" label={words.hours} hint={words.hoursHint} unit={words.hoursUnit} />
          <TextField name="note" label={words.note} width="long" optional />
        </ActionForm>
      </Section>
    </>
  );
});
