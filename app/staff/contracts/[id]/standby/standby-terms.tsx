import type { ReactNode } from "react";
import {
  CheckboxField,
  DataTable,
  DateField,
  HiddenFields,
  NumberField,
  optionsOf,
  RadioField,
  Section,
} from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import { standbyMessages } from "@/lib/i18n/messages/standby";
import type { Standby } from "@/lib/supply/standby/view-standby";
import { ContractForm, type RecordProps } from "../contract-form";
import { endStandbyAction, saveBackupAction, saveReserveAction } from "./actions";

type TermsProps = RecordProps & { standby: Standby };

function TermsSection({
  kind,
  children,
  standby,
  ...shared
}: TermsProps & { kind: "reserve" | "backup"; children: ReactNode }): ReactNode {
  const words = standbyMessages[shared.locale];
  const rows: (Standby["reserves"][number] | Standby["backups"][number])[] =
    kind === "reserve" ? standby.reserves : standby.backups;
  return (
    <Section title={words[kind]}>
      <DataTable
        caption={words[kind]}
        rows={rows}
        rowKey={(row) => row.fromDay}
        empty={words.notSetUp}
        columns={[
          { header: words.fromDay, nowrap: true, cell: (row) => formats[shared.locale].day(row.fromDay) },
          {
            header: words.terms,
            cell: ({ terms }) =>
              terms ? (
                <ul>
                  {words.facts(terms).map(([label, value]) => (
                    <li key={label} className="grid grid-cols-1 gap-x-4 py-0.5 md:grid-cols-2">
                      <span className="text-muted">{label}</span> <span>{value}</span>
                    </li>
                  ))}
                </ul>
              ) : (
                words.ended
              ),
          },
        ]}
      />
      <ContractForm
        {...shared}
        title={kind === "reserve" ? words.setReserve : words.setBackup}
        action={kind === "reserve" ? saveReserveAction : saveBackupAction}
      >
        <DateField name="fromDay" label={words.fromDay} hint={words.fromDayHint} />
        {children}
      </ContractForm>
      {rows[0]?.terms && (
        <ContractForm {...shared} title={words.endSupply(words[kind])} action={endStandbyAction}>
          <HiddenFields values={{ kind }} />
          <DateField name="fromDay" label={words.endFrom} />
        </ContractForm>
      )}
    </Section>
  );
}

export function ReserveTerms(props: TermsProps): ReactNode {
  const words = standbyMessages[props.locale];
  return (
    <TermsSection kind="reserve" {...props}>
      <NumberField name="kw" label={words.kw} hint={words.reserveKwHint} unit="kW" optional />
      <NumberField name="basicUnit" label={words.basicUnit} unit={words.yenPerKw} />
      {props.record.contract.voltage === "extra-high" && (
        <CheckboxField name="lossCorrection" label={words.otherVoltage} />
      )}
    </TermsSection>
  );
}

export function BackupTerms(props: TermsProps): ReactNode {
  const words = standbyMessages[props.locale];
  return (
    <TermsSection kind="backup" {...props}>
      <NumberField name="kw" label={words.kw} unit="kW" />
      <NumberField name="basicUnit" label={words.basicUnit} unit={words.yenPerKw} />
      <NumberField name="idlePercent" label={words.idlePercent} unit="%" />
      <NumberField name="scheduledUnit" label={words.energyUnit("scheduled")} unit={words.yenPerKwh} />
      <NumberField name="unscheduledUnit" label={words.energyUnit("unscheduled")} unit={words.yenPerKwh} />
      <RadioField name="meter" label={words.meter} options={optionsOf(words.meters)} defaultValue="main" />
    </TermsSection>
  );
}
