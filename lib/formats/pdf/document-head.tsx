import { Text, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import type { BillParties } from "@/db/schema/bills";
import { postalAddress } from "@/lib/formats/explain/describe-bill";
import type { Locale } from "@/lib/i18n/locale";
import { billMessages } from "@/lib/i18n/messages/bills";
import { Issuer, type Logo } from "./sheet";
import { Lines, Title } from "./text";
import { COLORS, mm } from "./theme";

interface DocumentHeadProps {
  title: string;
  /** Its number and date, beside the title. */
  marks: readonly string[];
  to: string;
  issuer: Pick<BillParties["issuer"], "name" | "postalCode" | "address" | "phone" | "registrationNumber">;
  logo: Logo;
  locale: Locale;
}

/** A title over a rule, with `children` at its right. */
export function RuledTitle({
  title,
  gapBelow = 0,
  children,
}: {
  title: string;
  gapBelow?: number;
  children: ReactNode;
}): ReactNode {
  return (
    <View
      style={{
        flexDirection: "row",
        justifyContent: "space-between",
        marginBottom: gapBelow,
        gap: 12,
        borderBottom: `1.2 solid ${COLORS.navy}`,
      }}
    >
      <View style={{ flex: 1 }}>
        <Title>{title}</Title>
      </View>
      {children}
    </View>
  );
}

/** Who a document is to, with its sender, `children`, at the right. */
export function ToAndFrom({ to, children }: { to: string; children: ReactNode }): ReactNode {
  return (
    <View style={{ flexDirection: "row", gap: 24, marginTop: 12, marginBottom: 8 }}>
      <Text style={{ flex: 3, fontSize: 11.5, lineHeight: 1.45, fontWeight: 700 }}>{to}</Text>
      <View style={{ flex: 2 }}>{children}</View>
    </View>
  );
}

/** The top of a document from the retailer that is not posted in a window envelope. */
export function DocumentHead({ title, marks, to, issuer, logo, locale }: DocumentHeadProps): ReactNode {
  const words = billMessages[locale];
  return (
    <>
      <RuledTitle title={title}>
        <View style={{ alignItems: "flex-end", justifyContent: "flex-end" }}>
          <Lines lines={marks} />
        </View>
      </RuledTitle>
      <ToAndFrom to={words.addressed(to)}>
        <Issuer
          name={issuer.name}
          logo={logo}
          lines={[
            issuer.registrationNumber && `${words.registrationNumber} ${issuer.registrationNumber}`,
            postalAddress(issuer, locale),
            issuer.phone && words.phone(issuer.phone),
          ]}
        />
      </ToAndFrom>
    </>
  );
}

/** The one sum that a document is about. */
export function AmountBox({ label, amount }: { label: string; amount: string }): ReactNode {
  return (
    <View
      wrap={false}
      style={{
        flexDirection: "row",
        alignItems: "center",
        justifyContent: "space-between",
        height: mm(13),
        marginVertical: 4,
        paddingHorizontal: 12,
        border: `1.2 solid ${COLORS.navy}`,
        backgroundColor: COLORS.shade,
      }}
    >
      <Text style={{ fontSize: 10, fontWeight: 700 }}>{label}</Text>
      <Text style={{ fontSize: 18, fontWeight: 700, color: COLORS.navy }}>{amount}</Text>
    </View>
  );
}
