// What staff and the customer both see of a low-voltage contract. Staff's forms come in as children.
import type { ReactNode } from "react";
import {
  Alert,
  Columns,
  DataTable,
  DescriptionList,
  Disclosure,
  Link,
  Note,
  Section,
  type Column,
} from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billMessages } from "@/lib/i18n/messages/bills";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { gasMessages } from "@/lib/i18n/messages/gas";
import { lowVoltageMessages } from "@/lib/i18n/messages/low-voltage";
import { menuMessages } from "@/lib/i18n/messages/menus";
import { termsMessages } from "@/lib/i18n/messages/terms";
import type { HeldMenu, LowVoltageView } from "@/lib/supply/low-voltage/view-contract";
import { PriceList } from "./price-list";

export interface PartProps {
  view: LowVoltageView;
  locale: Locale;
  children?: ReactNode;
}

export function MenuSection({ view, locale, children }: PartProps): ReactNode {
  const [words, menus, format] = [lowVoltageMessages[locale], menuMessages[locale], formats[locale]];
  const { current, agency, history } = view;
  const { name, sizeUnit } = current.menu;
  const nameOf = ({ menu, size }: HeldMenu): string => words.menuAndSize(menu.name, size, menu.sizeUnit);
  const next = history.find((row) => row.fromDay > current.fromDay);
  return (
    <Section title={words.title}>
      {next && <Alert>{words.changeAhead(next.fromDay, nameOf(next))}</Alert>}
      <Columns>
        <DescriptionList
          items={[
            { label: menus.menu, value: name },
            { label: termsMessages[locale].sizeUnits[sizeUnit], value: `${current.size} ${sizeUnit}` },
            { label: words.meter, value: words.meters(view.isMonthlyMeter) },
            agency && {
              label: billMessages[locale].retailer,
              value: billMessages[locale].actingFor(agency.name, agency.licenceNumber),
            },
            ...view.handovers.map(({ id, number, isSuccessor }) => ({
              label: isSuccessor ? words.successor : words.predecessor,
              value: <Link href={`/staff/contracts/${id}`}>{number}</Link>,
            })),
          ]}
        />
        <div>
          <PriceList sizeUnit={sizeUnit} price={current.price} locale={locale} />
          <Note>{words.pricesNote}</Note>
        </div>
      </Columns>
      {view.pricesAhead.map(({ startsOn, price }) => (
        <Disclosure key={price.fromDay} open summary={words.pricesAhead(startsOn)}>
          <Note>{price.reason}</Note>
          <PriceList sizeUnit={sizeUnit} price={price} locale={locale} />
        </Disclosure>
      ))}
      {history.length > 1 && (
        <DataTable
          caption={words.history}
          rows={history.toReversed()}
          rowKey={(row) => row.fromDay}
          columns={[
            { header: recordMessages[locale].fromDay, nowrap: true, cell: (row) => format.day(row.fromDay) },
            { header: menus.menu, cell: nameOf },
            { header: commonMessages[locale].reason, cell: (row) => row.reason },
          ]}
        />
      )}
      {children}
    </Section>
  );
}

export function ExtrasSection({
  view,
  locale,
  action,
  children,
}: PartProps & { action?: Column<LowVoltageView["extras"][number]> }): ReactNode {
  const [words, menus] = [lowVoltageMessages[locale], menuMessages[locale]];
  return (
    <Section title={menus.extras}>
      <DataTable
        caption={menus.extras}
        rows={view.extras}
        rowKey={(row) => row.extraId + row.fromMonth}
        empty={words.noExtras}
        columns={[
          { header: menus.name, cell: ({ extra }) => extra.name },
          { header: commonMessages[locale].details, cell: ({ extra }) => menus.extraTerms(extra) },
          { header: words.months, cell: words.span },
          action ?? false,
        ]}
      />
      {children}
    </Section>
  );
}

export function ReadingsSection({ view, locale, actions, children }: PartProps & { actions?: ReactNode }): ReactNode {
  const [words, names, format] = [lowVoltageMessages[locale], recordMessages[locale], formats[locale]];
  return (
    <Section title={words.readings} actions={actions}>
      <DataTable
        caption={words.readings}
        rows={view.readings}
        rowKey={(row) => row.billMonth}
        empty={view.isMonthlyMeter ? words.noReadings : words.halfHourNote}
        phone="grid"
        columns={[
          { header: names.billMonth, nowrap: true, cell: (row) => format.billMonth(row.billMonth) },
          { header: names.kwh, numeric: true, cell: ({ kwh }) => (kwh === null ? "—" : format.kwh(kwh)) },
          {
            header: words.readingDay,
            nowrap: true,
            cell: ({ readingDay }) => (readingDay ? format.day(readingDay) : words.onMeteringDay),
          },
          view.readings.some((row) => row.agreedReason) && {
            header: words.agreedReason,
            cell: (row) => row.agreedReason,
          },
        ]}
      />
      {children}
    </Section>
  );
}

export function GasSection({
  view,
  locale,
  root,
  actions,
  children,
}: PartProps & { root: "" | "/staff"; actions?: ReactNode }): ReactNode {
  const [words, format] = [gasMessages[locale], formats[locale]];
  const { gas, gasAmounts } = view;
  return (
    <Section title={words.title} description={gas ? words.pairing[gas.kind] : words.notCombined} actions={actions}>
      {gas && (
        <DescriptionList
          columns={2}
          items={[
            { label: words.gasNumber, value: gas.gasNumber },
            { label: words.kind, value: words.kinds[gas.kind] },
            { label: words.method, value: recordMessages[locale].paymentMethods[gas.paymentMethod] },
            { label: words.months, value: lowVoltageMessages[locale].span(gas) },
          ]}
        />
      )}
      {gasAmounts.length > 0 && (
        <DataTable
          caption={words.amounts}
          rows={gasAmounts}
          rowKey={(row) => row.month}
          phone="grid"
          columns={[
            { header: words.month, nowrap: true, cell: (row) => format.month(row.month) },
            { header: words.amountYen, numeric: true, cell: (row) => format.yen(row.amountYen) },
            {
              header: words.lateSurchargeYen,
              numeric: true,
              cell: (row) => (row.lateSurchargeYen ? format.yen(row.lateSurchargeYen) : "—"),
            },
            { header: words.dueOn, nowrap: true, cell: (row) => format.day(row.dueOn) },
            {
              header: words.carriedBy,
              nowrap: true,
              cell: ({ billId }) =>
                billId ? <Link href={`${root}/bills/${billId}`}>{words.seeBill}</Link> : words.notCarried,
            },
          ]}
        />
      )}
      {children}
    </Section>
  );
}

/** The customer's page leaves out what the contract does not have. */
export function OwnLowVoltageSections({ view, locale }: PartProps): ReactNode {
  return (
    <>
      <MenuSection view={view} locale={locale} />
      {view.extras.length > 0 && <ExtrasSection view={view} locale={locale} />}
      {view.gas && <GasSection view={view} locale={locale} root="" />}
      {view.readings.length > 0 && <ReadingsSection view={view} locale={locale} />}
    </>
  );
}
