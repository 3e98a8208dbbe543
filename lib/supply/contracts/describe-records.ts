// Records as labels and values in words, for pages and for the audit log alike.
import type { Contract, ContractPower, ContractPrice } from "@/db/schema/contracts";
import type { Customer, Site } from "@/db/schema/customers";
import { defineMessages } from "@/lib/i18n/define-messages";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import { termsMessages } from "@/lib/i18n/messages/terms";
import type { Day } from "@/lib/terms/calendar";
import { BANDS } from "@/lib/terms/high-voltage/contract";
import type { Adjustment } from "@/lib/terms/high-voltage/schemes";
import { exact, type Digits } from "@/lib/terms/money";
import type { DebitAccount } from "./payment-fields";
import type { Prices } from "./price-fields";

export type Facts = [label: string, value: string][];

/** Prices are stored as they were typed, and read better with their sen. */
const withSen = (unit: Digits): Digits => exact(unit).toFixed(Math.max(2, exact(unit).decimalPlaces()));

export const recordFacts = defineMessages((_, format, locale) => {
  const [names, terms] = [recordMessages[locale], termsMessages[locale]];
  const day = (value: Day | null): string => (value ? format.day(value) : "");
  const energyUnits = ({ bands, energyUnits: units }: Prices): Facts =>
    BANDS[bands].map((band) => [terms.bands[band], `${withSen(units[band] ?? "0")} ${names.yenPerKwh}`]);
  const basicUnit = (prices: Prices): string => `${format.number(withSen(prices.basicUnit))} ${names.yenPerKw}`;
  const adjustment = (agreed: Adjustment): Facts => [
    [schemeMessages[locale].scheme, schemeMessages[locale].describe(agreed)],
  ];
  const percent = (ratio: Digits): string => `${exact(ratio).times(100).toFixed()}%`;
  return {
    energyUnits,
    basicUnit,
    adjustment,
    percent,
    customer: (customer: Omit<Customer, "id" | "createdAt" | "formerNames" | "removedOn">): Facts => [
      [names.customerNumber, customer.number],
      [names.customerName, customer.name],
      [names.nameKana, customer.nameKana],
      [names.attention, customer.attention],
      [names.postalCode, customer.postalCode],
      [names.address, customer.address],
      [names.phone, customer.phone],
      [names.payerCode, customer.payerCode ?? ""],
      [names.corporateNumber, customer.corporateNumber ?? ""],
    ],
    site: (site: Pick<Site, "name" | "address" | "supplyPoint" | "area">): Facts => [
      [names.siteName, site.name],
      [names.siteAddress, site.address],
      [names.supplyPoint, format.supplyPoint(site.supplyPoint)],
      [names.area, terms.areas[site.area]],
    ],
    contract: (contract: Omit<Contract, "id" | "createdAt">): Facts => [
      [names.contractNumber, contract.number],
      [names.voltage, terms.voltages[contract.voltage]],
      [names.sizing, contract.sizing ? terms.sizings[contract.sizing] : ""],
      [names.meteringDay, names.everyMonthOn(contract.meteringDay)],
      [names.contractDate, day(contract.contractDate)],
      [names.supplyStart, day(contract.supplyStart)],
      [names.lastSupplyDay, day(contract.lastSupplyDay)],
      [names.firstBillMonth, contract.firstBillMonth ? format.billMonth(contract.firstBillMonth) : ""],
      [names.lossCorrection, contract.lossCorrection ? names.applies(true) : ""],
      [names.saturdayIsHoliday, contract.saturdayIsHoliday ? names.applies(true) : ""],
    ],
    prices: (row: Omit<ContractPrice, "contractId">): Facts => [
      [names.bands, terms.bandSchemes[row.bands]],
      [names.basicUnit, basicUnit(row)],
      ...energyUnits(row),
      ...(row.adjustment ? adjustment(row.adjustment) : []),
    ],
    power: (row: Pick<ContractPower, "kind" | "kw" | "reason">): Facts => [
      [names.powerKinds[row.kind], format.kw(row.kw)],
      [commonMessages[locale].reason, row.reason],
    ],
    payment: ({ paymentMethod, account }: Pick<Contract, "paymentMethod"> & { account?: DebitAccount }): Facts => [
      [names.paymentMethod, names.paymentMethods[paymentMethod]],
      [names.bankCode, account?.bankCode ?? ""],
      [names.branchCode, account?.branchCode ?? ""],
      [names.accountNumber, account ? `${names.accountTypes[account.accountType]} ${account.accountNumber}` : ""],
      [names.holderKana, account?.holderKana ?? ""],
    ],
    certificate: (row: { ratio: Digits; notifiedOn: Day; revokedOn: Day | null }): Facts => [
      [names.ratio, percent(row.ratio)],
      [names.notifiedOn, day(row.notifiedOn)],
      [names.revokedOn, day(row.revokedOn)],
    ],
    powerFactor: (value: Digits): Facts => [[names.powerFactor, `${value}%`]],
    demand: (kw: number): Facts => [[names.maxDemandKw, format.kw(kw)]],
  };
});
