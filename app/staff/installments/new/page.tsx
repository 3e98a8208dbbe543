import { staffPage } from "@/components/layout/pages";
import { trailTo } from "@/components/staff/trail";
import {
  ActionForm,
  DateField,
  FieldRow,
  MonthField,
  NumberField,
  optionsOf,
  PageHeader,
  RadioField,
  Section,
  SelectField,
  TextAreaField,
  TextField,
} from "@/components/ui";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { installmentMessages } from "@/lib/i18n/messages/installments";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { DEFERRAL_ITEMS } from "@/lib/money/ledger/installments/preview-order";
import { monthOf } from "@/lib/terms/calendar";
import { reviewInstallmentsAction } from "../actions";

export default staffPage(({ context, locale, query }) => {
  const [words, common, records] = [installmentMessages[locale], commonMessages[locale], recordMessages[locale]];
  const field = (name: string, usual?: string): { name: string; defaultValue?: string } => ({
    name,
    defaultValue: query[name]?.toString() ?? usual,
  });
  return (
    <>
      <PageHeader title={words.add} description={words.lead} breadcrumb={trailTo("installments", locale)} />
      <Section>
        <ActionForm action={reviewInstallmentsAction} submit={common.review}>
          <FieldRow>
            <MonthField {...field("billMonth", monthOf(context.today))} label={records.billMonth} />
            <SelectField
              {...field("area")}
              label={records.area}
              blank={words.allAreas}
              options={optionsOf(termsMessages[locale].areas)}
              optional
            />
          </FieldRow>
          <TextAreaField {...field("numbers")} label={words.numbers} hint={words.numbersHint} rows={2} optional />
          <RadioField
            {...field("item", "market")}
            label={words.item}
            options={DEFERRAL_ITEMS.map((value) => ({
              value,
              label: words.items[value],
              hint: words.itemHints[value],
            }))}
          />
          <FieldRow>
            <NumberField {...field("percent")} label={words.percent} unit="%" width="short" optional />
            <NumberField {...field("yen")} label={words.yen} unit={paymentMessages[locale].yenUnit} optional />
          </FieldRow>
          <NumberField
            {...field("parts")}
            label={words.parts}
            hint={words.partsHint}
            unit={words.times}
            width="short"
          />
          <TextField {...field("reason")} label={common.reason} hint={words.reasonHint} />
          <DateField {...field("publicNoticeOn")} label={words.publicNoticeOn} hint={words.publicNoticeHint} optional />
        </ActionForm>
      </Section>
    </>
  );
});
