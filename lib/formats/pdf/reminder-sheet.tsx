import type { ReactNode } from "react";
import { reminders } from "@/db/schema/reminders";
import type { Retailer } from "@/db/schema/retailer";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billMessages } from "@/lib/i18n/messages/bills";
import { commonMessages } from "@/lib/i18n/messages/common";
import { reminderMessages } from "@/lib/i18n/messages/reminders";
import { statementMessages } from "@/lib/i18n/messages/statement";
import { sumWhole } from "@/lib/terms/money";
import { type Addressee, FoldMarks, RetailerHead } from "./bill-head";
import { Sheet } from "./sheet";
import { Table } from "./table";
import { Heading, Paragraph, Title } from "./text";

export interface ReminderLetter {
  reminder: typeof reminders.$inferSelect;
  postTo: Addressee;
}

export function ReminderSheet({
  reminder,
  postTo,
  retailer,
  locale,
}: ReminderLetter & { retailer: Retailer; locale: Locale }): ReactNode {
  const [words, statement, common, f] = [
    reminderMessages[locale],
    statementMessages[locale],
    commonMessages[locale],
    formats[locale],
  ];
  const total = (name: "overdueYen" | "interestYen"): string =>
    f.yen(sumWhole(reminder.bills.map((bill) => bill[name])));
  const footer = [`${words.steps[reminder.step]} ${f.day(reminder.day)}`, retailer.isDemo && billMessages[locale].demo];
  return (
    <Sheet locale={locale} footer={footer} marks={<FoldMarks />}>
      <RetailerHead to={postTo} retailer={retailer} locale={locale} />
      <Title>{words.steps[reminder.step]}</Title>
      <Paragraph>{words.lead(reminder)}</Paragraph>
      <Heading>{statement.bill}</Heading>
      <Table
        columns={[
          { header: common.site },
          { header: statement.billNumber, width: 100 },
          { header: statement.dueOn, width: 84 },
          { header: statement.owed, width: 84, numeric: true },
          { header: words.interestSoFar, width: 92, numeric: true },
        ]}
        rows={[
          ...reminder.bills.map((bill) => ({
            cells: [
              `${bill.siteName} ${f.billMonth(bill.billMonth)}`,
              bill.number,
              f.day(bill.dueOn),
              f.yen(bill.overdueYen),
              f.yen(bill.interestYen),
            ],
          })),
          { cells: [common.total, "", "", total("overdueYen"), total("interestYen")], tone: "shaded" },
        ]}
      />
      <Heading>{billMessages[locale].howToPay}</Heading>
      <Paragraph>{words.howToPay(retailer)}</Paragraph>
      <Paragraph>{words.crossed}</Paragraph>
    </Sheet>
  );
}
