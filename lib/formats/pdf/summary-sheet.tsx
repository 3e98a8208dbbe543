import type { ReactNode } from "react";
import { bankFacts } from "@/lib/formats/explain/describe-bill";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billMessages } from "@/lib/i18n/messages/bills";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { payingMessages } from "@/lib/i18n/messages/paying";
import type { PaymentsDue } from "@/lib/service/bills/view-payments-due";
import type { Day } from "@/lib/terms/calendar";
import { sumWhole } from "@/lib/terms/money";
import { AmountBox, DocumentHead } from "./document-head";
import { Sheet } from "./sheet";
import { Facts, type PdfRow, Table } from "./table";
import { Heading, Paragraph } from "./text";

interface SummarySheetProps {
  due: PaymentsDue;
  today: Day;
  /** What is said of the bills that follow. */
  attachments?: string;
  locale: Locale;
}

/** 御請求総括表: one sum to transfer, and the bills behind it. */
export function SummarySheet({
  due: { customer, retailer, dates },
  today,
  attachments,
  locale,
}: SummarySheetProps): ReactNode {
  const [words, billWords, f] = [payingMessages[locale], billMessages[locale], formats[locale]];
  const transferYen = sumWhole(dates.map(({ transfer }) => transfer.yen));
  const columns = [
    { header: billWords.number, width: 84 },
    { header: commonMessages[locale].site },
    { header: recordMessages[locale].billMonth, width: 70 },
    { header: recordMessages[locale].paymentMethod, width: 84 },
    { header: words.toPay, width: 90, numeric: true },
  ];
  const tableOf = (ways: readonly ("transfer" | "slip" | "automatic")[]): ReactNode => {
    const rows = dates.flatMap((date) =>
      ways
        .filter((way) => date[way].yen > 0)
        .flatMap((way): PdfRow[] => [
          { cells: [`${words.dueOn(date.dueOn)}  ${words.ways[way]}`, f.yen(date[way].yen)], tone: "shaded" },
          ...date[way].items.map((item) => ({
            cells: [
              item.number,
              item.siteName,
              f.billMonth(item.billMonth),
              recordMessages[locale].paymentMethods[way === "transfer" ? way : item.method],
              f.yen(item.yen),
            ],
          })),
        ]),
    );
    return rows.length > 0 && <Table small columns={columns} rows={rows} />;
  };
  const [byHand, automatic] = [tableOf(["transfer", "slip"]), tableOf(["automatic"])];
  const [only, second] = dates.filter(({ transfer }) => transfer.yen > 0);
  const footer = [retailer.name, words.summary, retailer.isDemo && billWords.demo];
  return (
    <Sheet locale={locale} footer={footer}>
      <DocumentHead
        title={words.summary}
        marks={[`${recordMessages[locale].customerNumber} ${customer.number}`, f.day(today)]}
        to={customer.name}
        issuer={retailer}
        logo={retailer}
        locale={locale}
      />
      <AmountBox label={words.ways.transfer} amount={f.yen(transferYen)} />
      {only && (
        <>
          <Facts
            items={[
              !second && { label: billWords.dueOn, value: f.day(only.dueOn) },
              ...bankFacts(retailer, locale, customer.payerCode),
            ]}
          />
          <Paragraph small>
            {[words.bankFees, customer.payerCode && words.payerCodeHint].filter(Boolean).join(" ")}
          </Paragraph>
        </>
      )}
      {byHand && <Heading>{billWords.details}</Heading>}
      {byHand}
      {automatic && <Heading>{words.automaticLead}</Heading>}
      {automatic}
      <Paragraph small>{words.summaryLead(today)}</Paragraph>
      {attachments && <Paragraph small>{attachments}</Paragraph>}
    </Sheet>
  );
}
