import { Text, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import type { Explanation } from "@/lib/explain/explanation";
import type { Locale } from "@/lib/i18n/locale";
import { Table } from "./table";
import { BODY, SMALL } from "./text";
import { COLORS, HAIRLINE } from "./theme";

const INDENT = { marginLeft: 8 };

/** How one amount came about, as on the page. */
export function ExplainedLine({ explanation, locale }: { explanation: Explanation; locale: Locale }): ReactNode {
  const { label, amount, article, rule, formula, notes, tables } = explanation;
  const isShort = tables.every((table) => table.rows.length <= 8);
  return (
    <View wrap={!isShort} style={{ marginTop: 5, paddingTop: 5, borderTop: HAIRLINE }}>
      <View style={{ flexDirection: "row", gap: 12 }} minPresenceAhead={40}>
        <Text style={{ ...BODY, flex: 1, fontWeight: 700, color: COLORS.navy }}>{label}</Text>
        <Text style={{ ...SMALL, color: COLORS.muted }}>{article}</Text>
        <Text style={{ ...BODY, minWidth: 84, textAlign: "right", fontWeight: 700 }}>{amount}</Text>
      </View>
      {rule ? <Text style={{ ...SMALL, ...INDENT, color: COLORS.muted }}>{rule}</Text> : null}
      <Text style={{ ...SMALL, ...INDENT, fontWeight: 700 }}>{formula}</Text>
      {notes.length > 0 && <Text style={{ ...SMALL, ...INDENT }}>{notes.join(locale === "ja" ? "" : " ")}</Text>}
      {tables.map(({ caption, head, rows }, index) => (
        <View key={index} style={{ ...INDENT, marginTop: 3 }}>
          <Text minPresenceAhead={30} style={{ ...SMALL, color: COLORS.muted }}>
            {caption}
          </Text>
          <Table
            small
            columns={head.map((header, place) => ({ header, numeric: place > 0 }))}
            rows={rows.map((cells) => ({ cells }))}
          />
        </View>
      ))}
    </View>
  );
}
