import { Text, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import type { Retailer } from "@/db/schema/retailer";
import { billTitle } from "@/lib/formats/explain/describe-bill";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billMessages } from "@/lib/i18n/messages/bills";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { slipMessages } from "@/lib/i18n/messages/slips";
import type { BillView } from "@/lib/service/bills/view-bill";
import { RetailerHead } from "./bill-head";
import { Sheet } from "./sheet";
import { Paragraph, SMALL, Title } from "./text";
import { COLORS, mm } from "./theme";

interface SlipSheetProps {
  bill: BillView;
  /** Today's, since the money goes where the retailer banks now. */
  retailer: Retailer;
  locale: Locale;
}

/** L6: a slip for what a bill owes today, below an address that fits a window envelope. */
export function SlipSheet({ bill, retailer, locale }: SlipSheetProps): ReactNode {
  const [words, billWords, record, f] = [
    slipMessages[locale],
    billMessages[locale],
    recordMessages[locale],
    formats[locale],
  ];
  const { recipient, site } = bill.parties;
  const { owedYen, dueOn, portions } = bill.current;
  const account = `${retailer.bankName} ${retailer.branchName}\n${record.accountTypes[retailer.accountType]} ${retailer.accountNumber}`;
  const entries = [
    [words.payee, retailer.name],
    [billWords.bank, account],
    [billWords.number, bill.number],
    [billWords.dueOn, f.day(dueOn)],
    [words.payer, `${recipient.name} (${recipient.number})`],
  ];
  return (
    <Sheet locale={locale} footer={[`${words.title} ${bill.number}`, retailer.isDemo && billWords.demo]}>
      <RetailerHead to={recipient} retailer={retailer} locale={locale} />
      <Title>{words.title}</Title>
      <Paragraph>{`${billTitle(bill, locale)}  ${site.name}`}</Paragraph>
      {portions.length > 1 && <Paragraph>{billWords.byDates(portions)}</Paragraph>}
      <Paragraph>{words.lead}</Paragraph>
      <View
        style={{ flexDirection: "row", gap: 8, marginTop: 24, paddingTop: 16, borderTop: `0.8 dashed ${COLORS.muted}` }}
      >
        {words.parts.map((part, index) => (
          <View
            key={part}
            style={{ flex: index === 0 ? 1.5 : 1, border: `0.8 solid ${COLORS.navy}`, padding: 6, gap: 5 }}
          >
            <Text style={{ fontWeight: 700, color: COLORS.navy }}>{part}</Text>
            <Text style={{ fontSize: 14, fontWeight: 700 }}>{`${words.amount} ${f.yen(owedYen)}`}</Text>
            {entries.map(([label, value]) => (
              <View key={label}>
                <Text style={{ fontSize: 7, color: COLORS.muted }}>{label}</Text>
                <Text style={SMALL}>{value}</Text>
              </View>
            ))}
            <View
              style={{
                marginTop: "auto",
                alignSelf: "flex-end",
                width: mm(26),
                height: mm(26),
                padding: 2,
                border: `0.5 solid ${COLORS.muted}`,
              }}
            >
              <Text style={{ fontSize: 7, color: COLORS.muted }}>{words.stamp}</Text>
            </View>
          </View>
        ))}
      </View>
    </Sheet>
  );
}
