import { Text, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import type { Retailer } from "@/db/schema/retailer";
import { billRows, type BillRow } from "@/lib/formats/explain/bill-rows";
import { howToPay, siteFacts, supplyFacts, taxFacts, versionNotices } from "@/lib/formats/explain/describe-bill";
import { explainAgreed, explainTotals, nameEdition } from "@/lib/formats/explain/explain-bill";
import { qualified } from "@/lib/formats/explain/explanation";
import type { Locale } from "@/lib/i18n/locale";
import { billLineMessages } from "@/lib/i18n/messages/bill-lines";
import { billMessages } from "@/lib/i18n/messages/bills";
import type { BillView } from "@/lib/service/bills/view-bill";
import { BillHead, FoldMarks, type Addressee } from "./bill-head";
import { ExplainedLine } from "./explained-line";
import { isShort, PAGE_CHARACTERS } from "./is-short";
import { Sheet } from "./sheet";
import { Facts, Table, type PdfRow } from "./table";
import { Heading, Lines, SMALL } from "./text";
import { COLORS } from "./theme";

const SIDE_BY_SIDE = { flexDirection: "row", gap: 12 } as const;
const SUM_TONES = { subtotal: "strong", total: "shaded", tax: "plain", amountDue: "dark" } as const;

/** Subtotals stand in for the headings of the taxed sections, which keeps a usual bill to one page. */
function tableRows(rows: readonly BillRow[], locale: Locale): PdfRow[] {
  const totalAt = rows.findIndex((row) => row.type === "total");
  return rows.flatMap((row, index): PdfRow[] => {
    if (row.type === "heading") return index > totalAt ? [{ cells: [row.label], tone: "head" }] : [];
    if (row.type !== "line") return [{ cells: [row.label, row.amount], tone: SUM_TONES[row.type] }];
    const { label, remark, quantity, unitPrice, amount } = row.line;
    return [{ cells: [qualified(locale, label, remark), quantity, unitPrice, amount] }];
  });
}

interface BillSheetProps {
  bill: BillView;
  retailer: Pick<Retailer, "logo" | "logoType" | "isDemo">;
  locale: Locale;
  /** Makes it a paper bill, for the customer's address of today. */
  postTo?: Addressee;
}

/** The invoice, and after it how each line came about. It shows only what was stored. */
export function BillSheet({ bill, retailer, locale, postTo }: BillSheetProps): ReactNode {
  const [words, lineWords] = [billMessages[locale], billLineMessages[locale]];
  const { parties, priced } = bill;
  const rows = billRows(priced, locale, bill);
  const payment = howToPay(bill, { method: parties.paymentMethod, dueOn: bill.asked[0]?.dueOn ?? bill.dueOn }, locale);
  const isRenamed = postTo !== undefined && postTo.name !== parties.recipient.name;
  const labelWidth = locale === "ja" ? 72 : 84;
  const remarks = [
    ...(priced.agreed ?? []).map((agreed) => explainAgreed(agreed, locale)),
    `${words.terms}: ${nameEdition(priced, locale)}`,
    words.workingsFollow,
    postTo && words.sameAsElectronic,
  ];
  const totals = explainTotals(priced, locale);
  const footer = [parties.issuer.name, `${words.qualified} ${bill.number}`, retailer.isDemo && words.demo];
  return (
    <Sheet locale={locale} footer={footer} marks={postTo && <FoldMarks />}>
      <BillHead bill={bill} to={postTo ?? parties.recipient} logo={retailer} locale={locale} />
      {versionNotices(bill, locale).map(({ billId, isReplaced, headline, details }) => (
        <View
          key={billId ?? headline}
          style={{ marginTop: 5, padding: 4, border: `0.8 solid ${isReplaced ? COLORS.alert : COLORS.navy}` }}
        >
          <Text style={{ ...SMALL, fontWeight: 700, color: isReplaced ? COLORS.alert : COLORS.navy }}>{headline}</Text>
          <Lines lines={details} />
        </View>
      ))}

      <View style={{ ...SIDE_BY_SIDE, marginTop: 8 }}>
        <View style={{ flex: 1 }}>
          <Facts
            small
            labelWidth={labelWidth}
            items={[
              isRenamed && { label: words.recipient, value: parties.recipient.name },
              ...siteFacts(parties, locale),
            ]}
          />
        </View>
        <View style={{ flex: 1.12 }}>
          <Facts small labelWidth={labelWidth} items={supplyFacts(bill, locale)} />
        </View>
      </View>

      <Heading>{words.details}</Heading>
      <Table
        columns={[
          { header: lineWords.item },
          { header: lineWords.quantity, width: 92, numeric: true },
          { header: lineWords.unitPrice, width: 72, numeric: true },
          { header: lineWords.amount, width: 104, numeric: true },
        ]}
        rows={tableRows(rows, locale)}
      />

      <View wrap={!isShort([payment.sentence, ...payment.facts.map(({ value }) => value)])} style={SIDE_BY_SIDE}>
        <View style={{ flex: 1 }}>
          <Heading>{words.taxSummary}</Heading>
          <Facts small figures labelWidth={150} items={taxFacts(bill, locale)} />
        </View>
        <View style={{ flex: 1.12 }}>
          <Heading>{words.howToPay}</Heading>
          <Text style={{ ...SMALL, marginBottom: 2 }}>{payment.sentence}</Text>
          {payment.facts.length > 0 && <Facts small labelWidth={labelWidth} items={payment.facts} />}
        </View>
      </View>
      <View style={{ marginTop: 6, color: COLORS.muted }}>
        <Lines lines={remarks} />
      </View>

      {/* A bill that fills its first page runs straight on, and a short one needs no second sheet. */}
      <View break={bill.kind === "monthly" && rows.length <= 22}>
        <Heading>{words.workings}</Heading>
      </View>
      {rows
        .flatMap((row) => (row.type === "line" ? row.line.parts : []))
        .map((part, index) => (
          <ExplainedLine key={index} explanation={part} locale={locale} />
        ))}
      <View wrap={!isShort(totals, PAGE_CHARACTERS)}>
        <Heading>{lineWords.howTotalsAddUp}</Heading>
        <Lines lines={totals} />
      </View>
    </Sheet>
  );
}
