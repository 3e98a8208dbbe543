import { staffPage } from "@/components/layout/pages";
import { ContractPicker } from "@/components/ledger/pickers";
import { trailTo } from "@/components/staff/trail";
import { ActionForm, DateField, NumberField, PageHeader, RadioField, Section, TextField } from "@/components/ui";
import { chargeLineMessages } from "@/lib/i18n/messages/charge-lines";
import { commonMessages } from "@/lib/i18n/messages/common";
import { otherChargeMessages } from "@/lib/i18n/messages/other-charges";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { statementMessages } from "@/lib/i18n/messages/statement";
import { OTHER_CHARGE_KINDS } from "@/lib/money/ledger/other-charges";
import { searchContractChoices } from "@/lib/money/ledger/view-accounts";
import { findSupply } from "@/lib/supply/contracts/load-supplies";
import { reviewChargeAction } from "../actions";

export default staffPage(async ({ context, locale, query }) => {
  const [words, common, lines] = [otherChargeMessages[locale], commonMessages[locale], chargeLineMessages[locale]];
  const breadcrumb = trailTo("charges", locale);
  if (!query.contractId) {
    return (
      <>
        <PageHeader title={words.add} description={words.chooseContract} breadcrumb={breadcrumb} />
        <ContractPicker
          found={await searchContractChoices(context, query)}
          hrefOf={(id) => `/staff/charges/new?contractId=${id}`}
          locale={locale}
        />
      </>
    );
  }
  const { contract, customer, site } = await findSupply(context, query.contractId);
  const labels = { ...lines.passedOn, unlawfulUse: lines.unlawfulUse };
  const field = (name: string): { name: string; defaultValue?: string } => ({
    name,
    defaultValue: query[name]?.toString(),
  });
  return (
    <>
      <PageHeader title={words.add} description={`${customer.name} / ${site.name}`} breadcrumb={breadcrumb} />
      <Section>
        <ActionForm action={reviewChargeAction} submit={common.review} hidden={{ contractId: contract.id }}>
          <RadioField
            {...field("kind")}
            label={words.kind}
            options={OTHER_CHARGE_KINDS.map((value) => ({ value, label: labels[value], hint: words.kindHints[value] }))}
          />
          <NumberField {...field("amountYen")} label={common.amount} unit={paymentMessages[locale].yenUnit} signed />
          <TextField {...field("note")} label={words.note} hint={words.noteHint} />
          <NumberField
            {...field("assumedMonths")}
            label={words.assumedMonths}
            hint={words.assumedHint}
            unit={words.months}
            width="short"
            optional
          />
          <DateField {...field("dueOn")} label={statementMessages[locale].dueOn} hint={words.dueHint} optional />
        </ActionForm>
      </Section>
    </>
  );
});
