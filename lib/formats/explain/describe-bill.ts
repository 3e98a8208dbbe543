// What an issued bill says besides its lines, in words. The page and the PDF both show these.
import type { Bill, BillParties } from "@/db/schema/bills";
import type { PaymentMethod } from "@/db/schema/contracts";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billLineMessages } from "@/lib/i18n/messages/bill-lines";
import { billMessages } from "@/lib/i18n/messages/bills";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { lowVoltageMessages } from "@/lib/i18n/messages/low-voltage";
import { menuMessages } from "@/lib/i18n/messages/menus";
import { undoMessages } from "@/lib/i18n/messages/undo";
import type { BillView } from "@/lib/service/bills/view-bill";
import { linesOf } from "@/lib/terms/bill/lines";
import { countDays, type Day } from "@/lib/terms/calendar";
import { sumWhole } from "@/lib/terms/money";
import { qualified } from "./explanation";

export interface Fact {
  label: string;
  value: string;
}

const facts = (...pairs: [label: string, value: string | false | undefined][]): Fact[] =>
  pairs.flatMap(([label, value]) => (value ? [{ label, value }] : []));

export function billTitle(bill: Pick<Bill, "kind" | "billMonth" | "correctsBillId">, locale: Locale): string {
  const words = billMessages[locale];
  const title = words.title(bill.billMonth, words.kinds[bill.kind]);
  return qualified(locale, title, bill.correctsBillId !== null && words.corrected);
}

export function postalAddress(party: { postalCode: string; address: string }, locale: Locale): string {
  return [party.postalCode && billMessages[locale].postalCode(party.postalCode), party.address]
    .filter(Boolean)
    .join(" ");
}

export function siteFacts({ recipient, site }: BillParties, locale: Locale): Fact[] {
  const record = recordMessages[locale];
  return facts(
    [commonMessages[locale].site, site.name],
    [record.address, site.address],
    [record.supplyPoint, formats[locale].supplyPoint(site.supplyPoint)],
    [record.customerNumber, recipient.number],
    [record.contractNumber, site.contractNumber],
  );
}

/** What was supplied and when, which a qualified invoice must state. */
export function supplyFacts({ kind, priced, parties: { agentFor } }: Bill, locale: Locale): Fact[] {
  const [words, f] = [billMessages[locale], formats[locale]];
  const { billMonth, firstDay, lastDay, kwh, contractKw, maxDemandKw, powerFactor } = priced;
  const retailer = agentFor && words.actingFor(agentFor.name, agentFor.licenceNumber);
  if (kind !== "monthly")
    return facts(
      [words.supplied, words.otherCharges],
      [words.transactionDate, f.day(lastDay)],
      [words.retailer, retailer],
    );
  const menus = linesOf(priced.lines, "menuBasic").map(({ basis }) =>
    lowVoltageMessages[locale].menuAndSize(basis.menuName ?? "", basis.size, basis.sizeUnit),
  );
  return facts(
    [words.supplied, words.electricity(billMonth)],
    [words.period, words.periodOf(firstDay, lastDay, countDays(firstDay, lastDay))],
    [words.kwh, f.kwh(kwh)],
    [recordMessages[locale].contractKw, contractKw !== undefined && f.kw(contractKw)],
    [words.maxDemand, maxDemandKw !== undefined && f.kw(maxDemandKw)],
    [words.powerFactor, powerFactor !== undefined && `${powerFactor}%`],
    [menuMessages[locale].menu, menus.join(" → ")],
    [words.retailer, retailer],
  );
}

/** The total and the tax at the bill's rate, and then what lies outside them. */
export function taxFacts({ priced }: Bill, locale: Locale): Fact[] {
  const [words, lineWords, f] = [billMessages[locale], billLineMessages[locale], formats[locale]];
  const ifAny = (yen: number): string | false => yen !== 0 && f.yen(yen);
  const parts = linesOf(priced.lines, "installment").map((line) => line.basis);
  const leftYen = sumWhole(parts.map((part) => (part.isBalance ? 0 : part.leftYen)));
  return facts(
    [lineWords.taxedAt(priced.taxRate), f.yen(priced.total)],
    [lineWords.taxWithin(priced.taxRate), f.yen(priced.tax)],
    [words.withoutTax, f.yen(priced.total - priced.tax)],
    [words.noTax, ifAny(priced.untaxed)],
    [words.deferred, ifAny(-priced.deferred)],
    [words.carried, ifAny(priced.carried)],
    [words.left, parts.length > 0 && f.yen(leftYen)],
    [words.gas, ifAny(priced.collected)],
  );
}

/** The retailer's account. None until it has been set. */
export function bankFacts(bank: BillParties["bank"], locale: Locale, payerCode?: string | null): Fact[] {
  const [words, record] = [billMessages[locale], recordMessages[locale]];
  if (bank.accountNumber === "") return [];
  return facts(
    [words.bank, `${bank.bankName} ${bank.branchName}`],
    [record.accountNumber, `${record.accountTypes[bank.accountType]} ${bank.accountNumber}`],
    [words.accountHolder, bank.accountHolderKana.normalize("NFKC")],
    [record.payerCode, payerCode ?? undefined],
  );
}

/** `payment` is the bill's own method and date in its PDF, and those in force on its page. */
export function howToPay(
  { amountDueYen, offsetYen, supersededOn, correctsBillId, issuedOn, parties: { bank } }: BillView,
  payment: { method: PaymentMethod; dueOn: Day },
  locale: Locale,
): { sentence: string; facts: Fact[] } {
  const [words, record] = [billMessages[locale], recordMessages[locale]];
  if (supersededOn || amountDueYen === offsetYen) return { sentence: words.nothingToPay, facts: [] };
  if (amountDueYen < 0) return { sentence: words.owedToYou, facts: [] };
  const payBy = words.payBy[payment.method](payment.dueOn);
  // A correction keeps its original's due date, which may be long past.
  const ofCorrection = [words.payOnlyTheRest, payment.dueOn < issuedOn ? words.payNow(payment.dueOn) : payBy];
  return {
    sentence: correctsBillId ? ofCorrection.join(locale === "ja" ? "" : " ") : payBy,
    facts: [
      { label: record.paymentMethod, value: record.paymentMethods[payment.method] },
      ...(payment.method === "transfer" ? bankFacts(bank, locale) : []),
    ],
  };
}

export interface VersionNotice {
  /** The other version. A voided bill has none. */
  billId?: string;
  isReplaced: boolean;
  headline: string;
  details: string[];
}

/** That a bill was replaced, or that it replaces another; one in the middle of a chain says both. */
export function versionNotices(bill: BillView, locale: Locale): VersionNotice[] {
  const words = billMessages[locale];
  const { original, correction } = bill;
  const reasonOf = ({ correctionReason }: Pick<Bill, "correctionReason">): string =>
    words.correctionReason(correctionReason ?? "");
  return [
    bill.voidReason && bill.supersededOn
      ? {
          isReplaced: true,
          headline: undoMessages[locale].voidedOn(bill.supersededOn),
          details: [`${commonMessages[locale].reason}: ${bill.voidReason}`],
        }
      : undefined,
    correction && {
      billId: correction.id,
      isReplaced: true,
      headline: words.supersededBy(correction.number, correction.issuedOn),
      details: [reasonOf(correction)],
    },
    original && {
      billId: original.id,
      isReplaced: false,
      headline: words.corrects(original.number, original.issuedOn),
      details: [reasonOf(bill), words.difference(original.amountDueYen, bill.amountDueYen)],
    },
  ].filter((notice) => notice !== undefined);
}
