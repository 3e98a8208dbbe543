import type { ReactNode } from "react";
import { MOVEMENT_COLUMNS, type Receivable } from "@/db/schema/closing";
import type { Customer } from "@/db/schema/customers";
import type { Retailer } from "@/db/schema/retailer";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billMessages } from "@/lib/i18n/messages/bills";
import { closingMessages } from "@/lib/i18n/messages/closing";
import { commonMessages } from "@/lib/i18n/messages/common";
import { statementMessages } from "@/lib/i18n/messages/statement";
import type { Day, Month } from "@/lib/terms/calendar";
import { sumWhole } from "@/lib/terms/money";
import { RetailerHead } from "./bill-head";
import { Sheet } from "./sheet";
import { Table } from "./table";
import { Heading, Paragraph, Title } from "./text";

export interface Confirmation {
  customer: Customer;
  day: Day;
  /** Absent for a customer with no balance and no entry. */
  figures?: Receivable;
  open: { number: string; billMonth: Month; siteName: string | null; yen: number }[];
  isClosed: boolean;
}

/** 残高確認書: what a customer owed at a month's end, and how that came about. */
export function ConfirmationSheet({
  customer,
  day,
  figures,
  open,
  isClosed,
  retailer,
  locale,
}: Confirmation & { retailer: Retailer; locale: Locale }): ReactNode {
  const [words, common, f] = [closingMessages[locale], commonMessages[locale], formats[locale]];
  const yen = (name: keyof typeof words.columns): number => figures?.[name] ?? 0;
  const installmentYen = yen("closing") - yen("credit") - sumWhole(open.map((bill) => bill.yen));
  const rest = [
    [words.installments, installmentYen],
    [words.columns.credit, yen("credit")],
  ] as const;
  const amount = { header: common.amount, width: 120, numeric: true };
  return (
    <Sheet
      locale={locale}
      footer={[`${words.confirmation} ${f.day(day)}`, retailer.isDemo && billMessages[locale].demo]}
    >
      <RetailerHead to={customer} retailer={retailer} locale={locale} />
      <Title>{words.confirmation}</Title>
      <Paragraph>{words.confirmationLead(day, yen("closing"))}</Paragraph>
      {!isClosed && <Paragraph small>{words.provisional}</Paragraph>}
      <Heading>{words.movement}</Heading>
      <Table
        columns={[{ header: common.customer + " " + customer.number }, amount]}
        rows={MOVEMENT_COLUMNS.map((name) => ({
          cells: [words.columns[name], f.yen(name === "received" ? 0 - yen(name) : yen(name))],
          tone: name === "closing" ? "shaded" : undefined,
        }))}
      />
      <Heading>{words.madeUpOf}</Heading>
      <Table
        columns={[{ header: statementMessages[locale].bill }, amount]}
        rows={[
          ...open.map((bill) => ({
            cells: [`${f.billMonth(bill.billMonth)}  ${bill.number}  ${bill.siteName ?? ""}`, f.yen(bill.yen)],
          })),
          ...rest.filter(([, each]) => each !== 0).map(([label, each]) => ({ cells: [label, f.yen(each)] })),
          { cells: [words.columns.closing, f.yen(yen("closing"))], tone: "shaded" },
        ]}
      />
      {yen("deposit") > 0 && <Paragraph>{words.depositHeld(yen("deposit"))}</Paragraph>}
    </Sheet>
  );
}
