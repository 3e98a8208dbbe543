import type { ReactNode } from "react";
import { mendAdjustmentAction } from "@/app/staff/contracts/actions";
import { AdjustmentFields } from "@/app/staff/contracts/adjustment-fields";
import {
  Badge,
  DataTable,
  DateField,
  FieldRow,
  HiddenFields,
  Note,
  NumberField,
  optionsOf,
  Section,
  SelectField,
  TextField,
  type Column,
  type Option,
} from "@/components/ui";
import { Link } from "@/components/ui/link";
import { formats } from "@/lib/i18n/format";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { adjustmentOn } from "@/lib/supply/contracts/adjustments";
import { recordFacts } from "@/lib/supply/contracts/describe-records";
import type { Day } from "@/lib/terms/calendar";
import { removePowerAction, removePricesAction, savePowerAction, savePricesAction } from "../actions";
import { PriceFields } from "../price-fields";
import { ContractForm, RemoveRowForm, type RecordProps } from "./contract-form";

type Dated = { fromDay: Day };
type Props = RecordProps & { today: Day };

function startColumn(rows: readonly Dated[], { record, locale, today }: Props): Column<Dated> {
  const isSupplied = record.state === "running" || record.state === "ending";
  const inForce = isSupplied && rows.findLast((row) => row.fromDay <= today);
  return {
    header: recordMessages[locale].fromDay,
    nowrap: true,
    cell: (row) => (
      <>
        {formats[locale].day(row.fromDay)}{" "}
        {row === inForce && <Badge tone="success">{backOfficeMessages[locale].inForce}</Badge>}
      </>
    ),
  };
}

const laterRows = (rows: readonly Dated[], { record, locale }: Props): Option[] =>
  rows
    .filter((row) => row.fromDay > record.contract.supplyStart)
    .map(({ fromDay }) => ({ value: fromDay, label: formats[locale].day(fromDay) }))
    .reverse();

export function PricesSection(props: Props): ReactNode {
  const { record, locale } = props;
  const [words, names, facts] = [backOfficeMessages[locale], recordMessages[locale], recordFacts[locale]];
  const latest = record.prices.at(-1);
  const [schemes, first] = [schemeMessages[locale], record.prices[0]?.adjustment];
  return (
    <Section id="prices" title={words.prices} description={words.pricesLead}>
      <DataTable
        caption={words.prices}
        rows={record.prices.toReversed()}
        rowKey={(row) => row.fromDay}
        columns={[
          startColumn(record.prices, props),
          { header: names.bands, cell: (row) => termsMessages[locale].bandSchemes[row.bands] },
          record.prices.some((row) => row.adjustment && row.adjustment.scheme !== "terms") && {
            header: schemes.scheme,
            cell: (row) => schemes.describe(adjustmentOn(record.prices, row.fromDay)),
          },
          { header: names.basicUnit, numeric: true, cell: facts.basicUnit },
          {
            header: names.energyUnits,
            numeric: true,
            cell: (row) =>
              facts.energyUnits(row).map(([band, unit]) => (
                <div key={band}>
                  <span className="text-muted max-md:block md:mr-2">{band}</span> {unit}
                </div>
              )),
          },
        ]}
      />
      <ContractForm record={record} locale={locale} title={words.addPrices} action={savePricesAction}>
        <DateField name="fromDay" label={names.fromDay} hint={words.fromDayHint} />
        <PriceFields key={JSON.stringify(latest)} prices={latest} />
      </ContractForm>
      <ContractForm record={record} locale={locale} title={schemes.mend} action={mendAdjustmentAction}>
        <Note>
          {schemes.byRevision}{" "}
          <Link href={`/staff/revisions/new?contractId=${record.contract.id}`}>{schemes.changeIt}</Link>
        </Note>
        <AdjustmentFields key={JSON.stringify(first)} adjustment={first} tableNames={record.tableNames} />
      </ContractForm>
      <RemoveRowForm
        record={record}
        locale={locale}
        name="fromDay"
        rows={laterRows(record.prices, props)}
        action={removePricesAction}
      />
    </Section>
  );
}

export function PowerSection(props: Props): ReactNode {
  const { record, locale } = props;
  const [words, names] = [backOfficeMessages[locale], recordMessages[locale]];
  const { reason } = commonMessages[locale];
  const isByDemand = record.contract.sizing === "actual-demand";
  const negotiated = record.powers.filter((row) => row.kind === "negotiated");
  return (
    <Section id="power" title={names.contractKw} description={words.powerLead}>
      {negotiated.length === 0 && <Note>{words.byDemand}</Note>}
      {record.powers.length > 0 && (
        <DataTable
          caption={names.contractKw}
          rows={record.powers.toReversed()}
          rowKey={(row) => row.fromDay}
          columns={[
            startColumn(negotiated, props),
            { header: names.powerKind, cell: (row) => names.powerKinds[row.kind] },
            { header: names.contractKw, numeric: true, cell: (row) => formats[locale].kw(row.kw) },
            { header: reason, cell: (row) => row.reason || "—" },
          ]}
        />
      )}
      <ContractForm record={record} locale={locale} title={words.addPower} action={savePowerAction}>
        <DateField name="fromDay" label={names.fromDay} hint={words.fromDayHint} />
        <FieldRow>
          {isByDemand ? (
            <SelectField name="kind" label={names.powerKind} options={optionsOf(names.powerKinds)} />
          ) : (
            <HiddenFields values={{ kind: "negotiated" }} />
          )}
          <NumberField
            name="kw"
            label={names.contractKw}
            hint={isByDemand && words.powerKwHint}
            unit="kW"
            width="short"
          />
        </FieldRow>
        <TextField name="reason" label={reason} />
      </ContractForm>
      <RemoveRowForm
        record={record}
        locale={locale}
        name="fromDay"
        rows={laterRows(record.powers, props)}
        action={removePowerAction}
      />
    </Section>
  );
}
