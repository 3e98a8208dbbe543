import { Text, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import type { BillParties } from "@/db/schema/bills";
import type { Retailer } from "@/db/schema/retailer";
import { billTitle, postalAddress } from "@/lib/formats/explain/describe-bill";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billMessages } from "@/lib/i18n/messages/bills";
import type { BillView } from "@/lib/service/bills/view-bill";
import { Issuer, type Logo } from "./sheet";
import { BODY, Lines, SMALL, Title } from "./text";
import { COLORS, MARGIN, mm } from "./theme";

export type Addressee = Omit<BillParties["recipient"], "number">;

/**
 * From the paper's top left corner, in millimetres. A 長形3号 envelope has a 90 × 45 window, and an A4 sheet folded in
 * three slides about inside it: the address keeps to the middle, and nothing else lies where the window can reach.
 */
const WINDOW = { left: 22, top: 15, width: 76, clearRight: 112, clearBottom: 60 };

const FOLDS_MM = [99, 198];

export function FoldMarks(): ReactNode {
  const mark = { position: "absolute", width: mm(5), height: 0.4, backgroundColor: COLORS.muted } as const;
  return FOLDS_MM.flatMap((fold) =>
    ["left", "right"].map((side) => <View key={side + fold} fixed style={{ ...mark, top: mm(fold), [side]: mm(5) }} />),
  );
}

function Address({ to, locale }: { to: Addressee; locale: Locale }): ReactNode {
  const words = billMessages[locale];
  const [name, attention] = words.addressLines(to.name, to.attention);
  const isLong = (to.address + to.name + to.attention).length > 60;
  const text = isLong ? SMALL : { fontSize: 9.5, lineHeight: 1.5 };
  return (
    <View
      style={{
        marginLeft: mm(WINDOW.left) - MARGIN.side,
        marginTop: mm(WINDOW.top) - MARGIN.top,
        width: mm(WINDOW.width),
      }}
    >
      <Lines style={text} lines={[to.postalCode && words.postalCode(to.postalCode), to.address]} />
      <Text style={{ fontSize: isLong ? 9 : 11.5, lineHeight: 1.45, fontWeight: 700, marginTop: 5 }}>{name}</Text>
      {attention ? <Text style={text}>{attention}</Text> : null}
    </View>
  );
}

/** The address where the envelope's window is, with `children` beside it. */
export function EnvelopeHead({
  to,
  locale,
  children,
}: {
  to: Addressee;
  locale: Locale;
  children: ReactNode;
}): ReactNode {
  return (
    <View
      style={{ flexDirection: "row", justifyContent: "space-between", minHeight: mm(WINDOW.clearBottom) - MARGIN.top }}
    >
      <Address to={to} locale={locale} />
      <View style={{ width: mm(210 - WINDOW.clearRight) - MARGIN.side }}>{children}</View>
    </View>
  );
}

interface BillHeadProps {
  bill: BillView;
  to: Addressee;
  logo: Logo;
  locale: Locale;
}

/** Who the bill is to and from, and what to pay by when. */
export function BillHead({ bill, to, logo, locale }: BillHeadProps): ReactNode {
  const [words, f] = [billMessages[locale], formats[locale]];
  const { issuer } = bill.parties;
  const [first] = bill.asked;
  const isOwed = first !== undefined && !bill.supersededOn;
  const box = {
    flexDirection: "row",
    alignItems: "center",
    justifyContent: "space-between",
    paddingHorizontal: 12,
  } as const;
  return (
    <>
      <EnvelopeHead to={to} locale={locale}>
        <View
          style={{
            flexDirection: "row",
            justifyContent: "space-between",
            borderBottom: `1.2 solid ${COLORS.navy}`,
            marginBottom: 6,
          }}
        >
          <View>
            <Title>{words.invoice}</Title>
          </View>
          <View style={{ alignItems: "flex-end" }}>
            <Lines lines={[`${words.number} ${bill.number}`, `${words.issuedOn} ${f.day(bill.issuedOn)}`]} />
          </View>
        </View>
        <Issuer
          name={issuer.name}
          logo={logo}
          lines={[
            `${words.registrationNumber} ${issuer.registrationNumber}`,
            postalAddress(issuer, locale),
            issuer.phone && words.phone(issuer.phone),
          ]}
        />
      </EnvelopeHead>
      <Text style={{ fontSize: 11.5, lineHeight: 1.5, fontWeight: 700, color: COLORS.navy }}>
        {billTitle(bill, locale)}
      </Text>
      <Text style={BODY}>{words.greeting}</Text>
      <View style={{ flexDirection: "row", minHeight: mm(13), marginTop: 3, border: `1.2 solid ${COLORS.navy}` }}>
        <View style={{ ...box, flex: 3, backgroundColor: COLORS.shade }}>
          <Text style={{ fontSize: 10, fontWeight: 700 }}>
            {bill.offsetYen > 0 ? words.toPay : words.amountDueWithTax}
          </Text>
          <Text
            style={{
              fontSize: 18,
              fontWeight: 700,
              color: COLORS.navy,
              textDecoration: bill.supersededOn ? "line-through" : "none",
            }}
          >
            {f.yen(bill.amountDueYen - bill.offsetYen)}
          </Text>
        </View>
        <View style={{ ...box, flex: 2 }}>
          <Text style={{ fontSize: 9 }}>{words.dueOn}</Text>
          <Text style={{ fontSize: 11.5, fontWeight: 700 }}>{isOwed ? f.day(first.dueOn) : "—"}</Text>
        </View>
      </View>
      {isOwed && bill.asked.length > 1 && <Text style={{ ...SMALL, marginTop: 2 }}>{words.byDates(bill.asked)}</Text>}
    </>
  );
}

/** The head of a letter from the retailer as it is today. */
export const RetailerHead = ({
  to,
  retailer,
  locale,
}: {
  to: Addressee;
  retailer: Retailer;
  locale: Locale;
}): ReactNode => (
  <EnvelopeHead to={to} locale={locale}>
    <Issuer
      name={retailer.name}
      logo={retailer}
      lines={[postalAddress(retailer, locale), retailer.phone && billMessages[locale].phone(retailer.phone)]}
    />
  </EnvelopeHead>
);
