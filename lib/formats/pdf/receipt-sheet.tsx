import type { ReactNode } from "react";
import type { Retailer } from "@/db/schema/retailer";
import { billTitle, siteFacts, supplyFacts, taxFacts } from "@/lib/formats/explain/describe-bill";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billMessages } from "@/lib/i18n/messages/bills";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { payingMessages } from "@/lib/i18n/messages/paying";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import type { DatedAllocation } from "@/lib/money/ledger/allocations";
import type { BillView } from "@/lib/service/bills/view-bill";
import { sumWhole } from "@/lib/terms/money";
import { AmountBox, DocumentHead } from "./document-head";
import { type Logo, Sheet } from "./sheet";
import { Facts, Table } from "./table";
import { Heading, Paragraph } from "./text";

interface ReceiptSheetProps {
  bill: BillView;
  /** Oldest first. */
  paid: readonly Pick<DatedAllocation, "paidOn" | "kind" | "yen">[];
  retailer: Logo & Pick<Retailer, "isDemo">;
  locale: Locale;
}

export function ReceiptSheet({ bill, paid, retailer, locale }: ReceiptSheetProps): ReactNode {
  const [words, billWords, f] = [payingMessages[locale], billMessages[locale], formats[locale]];
  const { issuer, recipient } = bill.parties;
  const lastPaidOn = paid.at(-1)?.paidOn ?? bill.issuedOn;
  const footer = [issuer.name, `${words.receipt} ${bill.number}`, retailer.isDemo && billWords.demo];
  return (
    <Sheet locale={locale} footer={footer}>
      <DocumentHead
        title={words.receipt}
        marks={[`${billWords.number} ${bill.number}`, `${words.receivedOn} ${f.day(lastPaidOn)}`]}
        to={recipient.name}
        issuer={issuer}
        logo={retailer}
        locale={locale}
      />
      <AmountBox label={words.received} amount={f.yen(sumWhole(paid.map(({ yen }) => yen)))} />
      <Paragraph>{words.receiptLead(billTitle(bill, locale), bill.number)}</Paragraph>
      <Heading>{words.receivedHow}</Heading>
      <Table
        columns={[
          { header: words.receivedOn },
          { header: recordMessages[locale].paymentMethod },
          { header: commonMessages[locale].amount, width: 120, numeric: true },
        ]}
        rows={paid.map(({ paidOn, kind, yen }) => ({
          cells: [f.day(paidOn), paymentMessages[locale].kinds[kind], f.yen(yen)],
        }))}
      />
      <Heading>{billWords.supply}</Heading>
      <Facts items={[...siteFacts(bill.parties, locale), ...supplyFacts(bill, locale).slice(0, 2)]} />
      <Heading>{billWords.taxSummary}</Heading>
      <Facts figures labelWidth={200} items={taxFacts(bill, locale)} />
      <Paragraph small>{words.receiptNote}</Paragraph>
    </Sheet>
  );
}
