import type { ReactNode } from "react";
import {
  addContractExtraAction,
  endContractExtraAction,
  removeContractMenuAction,
  removeGasContractAction,
  saveContractMenuAction,
  saveGasContractAction,
  saveMeterKindAction,
  saveReadingAction,
} from "@/app/staff/contracts/low-voltage/actions";
import { ExtrasSection, GasSection, MenuSection, ReadingsSection } from "@/components/low-voltage/contract-sections";
import {
  ActionButton,
  ActionForm,
  ButtonLink,
  DateField,
  Disclosure,
  FieldRow,
  MonthField,
  NumberField,
  optionsOf,
  RadioField,
  TextField,
} from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { gasMessages } from "@/lib/i18n/messages/gas";
import { lowVoltageMessages } from "@/lib/i18n/messages/low-voltage";
import { PAYMENTS_UNDER } from "@/lib/supply/contracts/payment-fields";
import type { LowVoltageView } from "@/lib/supply/low-voltage/view-contract";
import { extraOptions, MenuFields } from "../menu-fields";
import { ContractForm, RemoveRowForm, type RecordProps } from "./contract-form";

type Props = RecordProps & { view: LowVoltageView };

function Menu({ view, record, locale }: Props): ReactNode {
  const words = lowVoltageMessages[locale];
  const later = view.history.slice(1).map(({ fromDay }) => ({ value: fromDay, label: formats[locale].day(fromDay) }));
  return (
    <MenuSection view={view} locale={locale}>
      <ContractForm title={words.changeMenu} action={saveContractMenuAction} record={record} locale={locale}>
        <DateField name="fromDay" label={recordMessages[locale].fromDay} hint={words.changeHint} />
        <MenuFields menus={view.catalogue.menus} current={view.current} locale={locale} />
        <TextField name="reason" label={commonMessages[locale].reason} hint={words.reasonHint} />
      </ContractForm>
      <RemoveRowForm name="fromDay" rows={later} action={removeContractMenuAction} record={record} locale={locale} />
    </MenuSection>
  );
}

function Extras({ view, record, locale }: Props): ReactNode {
  const words = lowVoltageMessages[locale];
  const options = extraOptions(view.catalogue.extras, locale);
  const end = ({ contractId, extraId, fromMonth, toMonth }: LowVoltageView["extras"][number]): ReactNode =>
    (toMonth ?? view.nextBillMonth) >= view.nextBillMonth && (
      <ActionButton
        small
        action={endContractExtraAction}
        hidden={{ contractId, extraId, fromMonth }}
        confirm={words.endExtraQuestion}
      >
        {words.endExtra}
      </ActionButton>
    );
  return (
    <ExtrasSection
      view={view}
      locale={locale}
      action={{ header: commonMessages[locale].actions, actions: true, cell: end }}
    >
      {options.length > 0 && (
        <ContractForm title={words.addExtra} action={addContractExtraAction} record={record} locale={locale}>
          <RadioField name="extraId" label={words.extra} options={options} />
          <FieldRow>
            <MonthField name="fromMonth" label={words.fromMonth} defaultValue={view.nextBillMonth} />
            <MonthField name="toMonth" label={words.toMonth} optional />
          </FieldRow>
        </ContractForm>
      )}
    </ExtrasSection>
  );
}

function Readings({ view, record, locale }: Props): ReactNode {
  const [words, names] = [lowVoltageMessages[locale], recordMessages[locale]];
  const { isMonthlyMeter } = view;
  const switchMeter = (
    <ActionButton
      small
      action={saveMeterKindAction}
      hidden={{ contractId: record.contract.id, isMonthlyMeter: String(!isMonthlyMeter) }}
      confirm={words.meterQuestion}
    >
      {isMonthlyMeter ? words.makeHalfHourly : words.makeMonthly}
    </ActionButton>
  );
  return (
    <ReadingsSection view={view} locale={locale} actions={switchMeter}>
      <ContractForm
        title={isMonthlyMeter ? words.enterReading : words.enterReadingDay}
        action={saveReadingAction}
        record={record}
        locale={locale}
      >
        <FieldRow>
          <MonthField name="billMonth" label={names.billMonth} defaultValue={view.nextBillMonth} />
          {isMonthlyMeter && <NumberField name="kwh" label={names.kwh} hint={words.kwhHint} unit="kWh" />}
        </FieldRow>
        <DateField name="readingDay" label={words.readingDay} hint={words.readingDayHint} optional={isMonthlyMeter} />
        {isMonthlyMeter && (
          <TextField name="agreedReason" label={words.agreedReason} hint={words.agreedHint} optional />
        )}
      </ContractForm>
    </ReadingsSection>
  );
}

function Gas({ view, record, locale }: Props): ReactNode {
  const words = gasMessages[locale];
  const { gas } = view;
  const hidden = { contractId: record.contract.id };
  const methods = PAYMENTS_UNDER[record.contract.terms].map((value) => ({
    value,
    label: recordMessages[locale].paymentMethods[value],
  }));
  const toImport = (
    <ButtonLink small variant="secondary" href="/staff/imports?kind=gas">
      {words.importAmounts}
    </ButtonLink>
  );
  return (
    <GasSection view={view} locale={locale} root="/staff" actions={gas && toImport}>
      <Disclosure summary={gas ? words.edit : words.setUp}>
        <ActionForm action={saveGasContractAction} submit={commonMessages[locale].save} hidden={hidden}>
          <TextField name="gasNumber" label={words.gasNumber} width="medium" defaultValue={gas?.gasNumber} />
          <RadioField name="kind" label={words.kind} inline options={optionsOf(words.kinds)} defaultValue={gas?.kind} />
          <RadioField
            name="paymentMethod"
            label={words.method}
            hint={words.methodHint}
            inline
            options={methods}
            defaultValue={gas?.paymentMethod}
          />
          <FieldRow>
            <MonthField name="fromMonth" label={words.fromMonth} defaultValue={gas?.fromMonth ?? view.nextBillMonth} />
            <MonthField name="toMonth" label={words.toMonth} optional defaultValue={gas?.toMonth} />
          </FieldRow>
        </ActionForm>
        {gas && view.gasAmounts.every(({ billId }) => !billId) && (
          <ActionButton small action={removeGasContractAction} hidden={hidden} confirm={words.removeQuestion}>
            {words.remove}
          </ActionButton>
        )}
      </Disclosure>
    </GasSection>
  );
}

export function LowVoltageSections(props: Props): ReactNode {
  return (
    <>
      <Menu {...props} />
      <Extras {...props} />
      <Readings {...props} />
      <Gas {...props} />
    </>
  );
}
