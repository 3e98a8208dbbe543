import type { ReactNode } from "react";
import {
  DataTable,
  Disclosure,
  FieldRow,
  Link,
  MonthField,
  Note,
  NumberField,
  Section,
  type Column,
} from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { isOnMenus } from "@/lib/supply/contracts/load-supplies";
import type { MonthFigures } from "@/lib/supply/contracts/view-contract-record";
import { savePastDemandAction, savePowerFactorAction } from "../actions";
import { ContractForm, type RecordProps } from "./contract-form";

const MONTHS_SHOWN = 12;

export function MonthsSection(props: RecordProps): ReactNode {
  const {
    record: { contract, months },
    locale,
  } = props;
  const [words, names, format] = [backOfficeMessages[locale], recordMessages[locale], formats[locale]];
  const isHighVoltage = !isOnMenus({ contract });
  const figure = (
    name: "contractKw" | "maxDemandKw" | "kwh",
    show: (value: number) => string,
  ): Column<MonthFigures> => ({
    header: names[name],
    numeric: true,
    cell: (row) => (typeof row[name] === "number" ? show(row[name]) : "—"),
  });
  function billCell({ bill, isMovedIn }: MonthFigures): ReactNode {
    if (bill) return <Link href={`/staff/bills/${bill.id}`}>{format.yen(bill.amountDueYen)}</Link>;
    return isMovedIn ? <Note>{words.beforeMovingIn}</Note> : "—";
  }
  const columns: (Column<MonthFigures> | false)[] = [
    { header: names.billMonth, nowrap: true, cell: (row) => format.billMonth(row.billMonth) },
    isHighVoltage && figure("contractKw", format.kw),
    isHighVoltage && figure("maxDemandKw", format.kw),
    figure("kwh", format.kwh),
    isHighVoltage && {
      header: names.powerFactor,
      numeric: true,
      cell: (row) => (row.powerFactor ? `${row.powerFactor}%` : "—"),
    },
    { header: words.bill, numeric: true, cell: billCell },
  ];
  const earlier = months.slice(MONTHS_SHOWN);
  return (
    <Section id="months" title={words.months} description={isHighVoltage && words.monthsLead}>
      <DataTable
        caption={words.months}
        rows={months.slice(0, MONTHS_SHOWN)}
        columns={columns}
        empty={words.noMonths}
        phone="grid"
      />
      {earlier.length > 0 && (
        <Disclosure summary={words.earlierMonths(earlier.length)}>
          <DataTable caption={words.earlierMonths(earlier.length)} rows={earlier} columns={columns} phone="grid" />
        </Disclosure>
      )}
      {isHighVoltage && (
        <ContractForm {...props} title={words.enterPowerFactor} action={savePowerFactorAction}>
          <FieldRow>
            <MonthField name="billMonth" label={names.billMonth} />
            <NumberField name="percent" label={names.powerFactor} unit="%" width="short" />
          </FieldRow>
        </ContractForm>
      )}
      {isHighVoltage && contract.firstBillMonth && (
        <ContractForm {...props} title={words.enterPastDemand} action={savePastDemandAction}>
          <FieldRow>
            <MonthField name="billMonth" label={names.billMonth} />
            <NumberField name="maxDemandKw" label={names.maxDemandKw} unit="kW" width="short" />
          </FieldRow>
        </ContractForm>
      )}
    </Section>
  );
}
