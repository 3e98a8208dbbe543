import { Image, Page, Text, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import type { Retailer } from "@/db/schema/retailer";
import type { Locale } from "@/lib/i18n/locale";
import { FONT_FAMILIES } from "./fonts";
import { Lines } from "./text";
import { COLORS, MARGIN, mm } from "./theme";

interface SheetProps {
  locale: Locale;
  /** Names the document at the foot of each of its pages. Blank parts are left out. */
  footer: readonly (string | false)[];
  /** Placed by the edges of the paper, outside the flow of text. */
  marks?: ReactNode;
  children: ReactNode;
}

const FOOT = { position: "absolute", bottom: mm(9), fontSize: 7, color: COLORS.muted } as const;

/** One A4 document, which runs over as many pages as it needs and numbers them on its own. */
export function Sheet({ locale, footer, marks, children }: SheetProps): ReactNode {
  return (
    <Page
      size="A4"
      style={{
        fontFamily: FONT_FAMILIES[locale],
        fontSize: 8.5,
        color: COLORS.ink,
        paddingTop: MARGIN.top,
        paddingHorizontal: MARGIN.side,
        paddingBottom: MARGIN.bottom,
      }}
    >
      {marks}
      <Text fixed style={{ ...FOOT, left: MARGIN.side, right: mm(34) }}>
        {footer.filter(Boolean).join("  |  ")}
      </Text>
      <Text
        fixed
        style={{ ...FOOT, right: MARGIN.side }}
        render={({ subPageNumber, subPageTotalPages }) => `${subPageNumber} / ${subPageTotalPages}`}
      />
      {children}
    </Page>
  );
}

export type Logo = Pick<Retailer, "logo" | "logoType">;

interface IssuerProps {
  name: string;
  /** Address, telephone and the like. Blank ones are left out. */
  lines: readonly string[];
  logo?: Logo;
}

/** Who a document is from. */
export function Issuer({ name, lines, logo }: IssuerProps): ReactNode {
  return (
    <View style={{ alignItems: "flex-start" }}>
      {logo?.logo && (
        <Image
          src={{ data: Buffer.from(logo.logo), format: logo.logoType === "image/png" ? "png" : "jpg" }}
          style={{ height: mm(9), maxWidth: mm(50), objectFit: "contain", objectPositionX: 0, marginBottom: 4 }}
        />
      )}
      <Text style={{ fontSize: 10, lineHeight: 1.5, fontWeight: 700 }}>{name}</Text>
      <Lines lines={lines} />
    </View>
  );
}
