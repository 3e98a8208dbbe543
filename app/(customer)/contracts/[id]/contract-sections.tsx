import type { ReactNode } from "react";
import { termsHref } from "@/components/bills/terms-href";
import { wayHref } from "@/components/requests/way-href";
import { WaysOutTable } from "@/components/requests/ways-out-table";
import { Alert, ButtonLink, DataTable, DescriptionList, Disclosure, Section, Stat, Stats } from "@/components/ui";
import { Link } from "@/components/ui/link";
import type { ContractPrice } from "@/db/schema/contracts";
import { nameEdition } from "@/lib/formats/explain/explain-bill";
import { qualified } from "@/lib/formats/explain/explanation";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { ownContractMessages } from "@/lib/i18n/messages/own-contracts";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { wayOutMessages } from "@/lib/i18n/messages/ways-out";
import type { OwnContract } from "@/lib/service/contracts/view-own-contract";
import { firstFree, mainWays } from "@/lib/service/requests/ways-out";
import { adjustmentOn } from "@/lib/supply/contracts/adjustments";
import { type Day, later } from "@/lib/terms/calendar";
import { BANDS } from "@/lib/terms/high-voltage/contract";

interface PartProps {
  view: OwnContract;
  today: Day;
  locale: Locale;
}

export function ContractAlerts({ view: { supply, phase, revisions }, today, locale }: PartProps): ReactNode {
  const words = ownContractMessages[locale];
  const { id, lastSupplyDay } = supply.contract;
  const refuse = (
    <ButtonLink small variant="secondary" href={`/contracts/${id}/price-refusal`}>
      {words.refuse}
    </ButtonLink>
  );
  return (
    <>
      {lastSupplyDay && phase === "ending" && <Alert tone="warning">{words.endsOn(lastSupplyDay)}</Alert>}
      {lastSupplyDay && phase === "ended" && <Alert>{words.endedOn(lastSupplyDay)}</Alert>}
      {revisions.map(({ fromDay, refuseBy, reason }) => (
        <Alert key={fromDay} title={words.revisionAhead(fromDay)} action={today <= refuseBy && refuse}>
          <p className="whitespace-pre-line">{reason[locale]}</p>
          {today <= refuseBy && <p>{words.refuseBy(refuseBy)}</p>}
        </Alert>
      ))}
    </>
  );
}

const isNegotiated = ({ supply, powers }: OwnContract, today: Day): boolean =>
  supply.contract.sizing === "negotiated" ||
  powers.some(({ kind, fromDay }) => kind === "negotiated" && fromDay <= today);

export function TermStats({ view, today, locale }: PartProps): ReactNode {
  const { term, currentKw, supply } = view;
  const [ways, free] = [wayOutMessages[locale], firstFree(view.waysOut)];
  const feeless = view.waysOut.find((way) => way.feeYen === 0);
  const [words, record, f] = [ownContractMessages[locale], recordMessages[locale], formats[locale]];
  const { lastSupplyDay } = supply.contract;
  if (!term) return null;
  const actualNote = currentKw ? words.fromLatestBill : words.notYetKnown;
  return (
    <Stats>
      <Stat
        label={record.contractKw}
        value={currentKw ? f.kw(currentKw) : "—"}
        note={isNegotiated(view, today) ? termsMessages[locale].sizings.negotiated : actualNote}
      />
      {lastSupplyDay ? (
        <Stat label={record.lastSupplyDay} value={f.day(lastSupplyDay)} />
      ) : (
        <Stat label={words.termEnd} value={f.day(term.lastDay)} note={words.termFrom(term.firstDay, term.renewals)} />
      )}
      {feeless && feeless.lastDay !== free?.lastDay && (
        <Stat
          label={ways.noFee}
          value={f.day(feeless.lastDay)}
          note={`${ways.howTo(feeless)} ${ways.settlementStays(feeless.settlementYen)}`}
        />
      )}
      {free && <Stat label={ways.firstFree} value={f.day(free.lastDay)} note={ways.howTo(free)} />}
    </Stats>
  );
}

export function WaysOut({ view: { waysOut, supply }, locale }: PartProps): ReactNode {
  if (waysOut.length === 0) return null;
  const words = wayOutMessages[locale];
  return (
    <Section title={words.title} description={words.lead}>
      <WaysOutTable
        ways={mainWays(waysOut)}
        hrefOf={(way) => wayHref(`/contracts/${supply.contract.id}`, way)}
        locale={locale}
      />
    </Section>
  );
}

export function ContractDetails({
  view: { supply, edition, term, reductions, prices },
  today,
  locale,
}: PartProps): ReactNode {
  const [words, record, terms, f] = [
    ownContractMessages[locale],
    recordMessages[locale],
    termsMessages[locale],
    formats[locale],
  ];
  const { contract, site } = supply;
  return (
    <Section title={words.details}>
      <DescriptionList
        columns={2}
        items={[
          { label: record.contractNumber, value: contract.number },
          { label: record.supplyPoint, value: f.supplyPoint(site.supplyPoint) },
          site.address && { label: record.address, value: site.address },
          { label: record.voltage, value: qualified(locale, terms.voltages[contract.voltage], terms.areas[site.area]) },
          { label: record.contractDate, value: f.day(contract.contractDate) },
          { label: record.supplyStart, value: f.day(contract.supplyStart) },
          term && { label: words.term, value: f.period(term.firstDay, term.lastDay) },
          { label: record.meteringDay, value: record.everyMonthOn(contract.meteringDay) },
          { label: record.paymentMethod, value: record.paymentMethods[contract.paymentMethod] },
          ...prices.flatMap(({ fromDay, adjustment }, index) => {
            const schemes = schemeMessages[locale];
            const comes = adjustment !== null && index > 0 && fromDay > today;
            if (index > 0 && !comes) return [];
            const agreed = comes ? adjustment : adjustmentOn(prices, later(today, fromDay));
            return [
              {
                label: qualified(locale, schemes.scheme, comes && words.from(fromDay)),
                value: schemes.describe(agreed),
              },
            ];
          }),
          contract.lossCorrection && { label: record.lossCorrection, value: record.applies(true) },
          contract.saturdayIsHoliday && { label: record.saturdayIsHoliday, value: record.applies(true) },
          ...reductions.map(({ percent, firstMonth, lastMonth }) => ({
            label: words.reduction,
            value: words.reducedBy(percent, firstMonth, lastMonth),
          })),
          {
            label: words.terms,
            value: (
              <Link href={termsHref({ terms: contract.terms })}>
                {nameEdition({ terms: contract.terms, edition: edition.id }, locale)}
              </Link>
            ),
          },
        ]}
      />
    </Section>
  );
}

function PriceTable({
  prices,
  caption,
  today,
  locale,
}: Omit<PartProps, "view"> & { prices: ContractPrice[]; caption: string }): ReactNode {
  const [words, f] = [ownContractMessages[locale], formats[locale]];
  const bands = [...new Set(prices.flatMap((price) => BANDS[price.bands]))];
  const rows = [
    { label: words.perKw(recordMessages[locale].basic), of: (price: ContractPrice) => price.basicUnit },
    ...bands.map((band) => ({
      label: words.perKwh(termsMessages[locale].bands[band]),
      of: (price: ContractPrice) => price.energyUnits[band],
    })),
  ];
  return (
    <DataTable
      caption={caption}
      phone="grid"
      rows={rows}
      columns={[
        { header: words.item, cell: (row) => row.label },
        ...prices.map((price) => ({
          header: qualified(locale, words.from(price.fromDay), price.fromDay > today && words.coming),
          numeric: true,
          cell(row: (typeof rows)[number]) {
            const unit = row.of(price);
            return unit === undefined ? "—" : f.yen(unit);
          },
        })),
      ]}
    />
  );
}

export function UnitPrices({ view: { prices }, today, locale }: PartProps): ReactNode {
  if (prices.length === 0) return null;
  const words = ownContractMessages[locale];
  const current = Math.max(
    0,
    prices.findLastIndex((price) => price.fromDay <= today),
  );
  return (
    <Section title={words.prices} description={words.pricesLead}>
      <PriceTable caption={words.prices} prices={prices.slice(current)} today={today} locale={locale} />
      {current > 0 && (
        <Disclosure summary={words.earlierPrices}>
          <PriceTable
            caption={words.earlierPrices}
            prices={prices.slice(0, current).toReversed()}
            today={today}
            locale={locale}
          />
        </Disclosure>
      )}
    </Section>
  );
}

export function PowerHistory({ view: { powers }, today, locale }: PartProps): ReactNode {
  if (powers.length === 0) return null;
  const [words, record, f] = [ownContractMessages[locale], recordMessages[locale], formats[locale]];
  return (
    <Section title={words.powerHistory}>
      <DataTable
        caption={words.powerHistory}
        rows={powers.toReversed()}
        columns={[
          {
            header: record.fromDay,
            cell: ({ fromDay }) => qualified(locale, f.day(fromDay), fromDay > today && words.coming),
          },
          { header: record.powerKind, cell: ({ kind }) => record.powerKinds[kind] },
          {
            header: record.contractKw,
            numeric: true,
            cell: ({ kind, kw }) => (kind === "equipment-increase" ? `+${f.kw(kw)}` : f.kw(kw)),
          },
        ]}
      />
    </Section>
  );
}
