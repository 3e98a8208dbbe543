import { Text, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import type { Explanation, ExplanationTable } from "@/lib/formats/explain/explanation";
import type { Locale } from "@/lib/i18n/locale";
import { isShort, PAGE_CHARACTERS } from "./is-short";
import { isShortTable, type PdfColumn, Table } from "./table";
import { BODY, SMALL } from "./text";
import { COLORS, HAIRLINE } from "./theme";

const DETAIL = { fontSize: 8, lineHeight: 1.5, marginLeft: 8 };

/** Each column is as wide as its longest cell needs. A header may wrap, and so may a long label; a figure may not. */
const columnsOf = ({ head, rows }: ExplanationTable): PdfColumn[] =>
  head.map((header, place) => ({
    header,
    numeric: place > 0,
    share: 2 + Math.min(head.length > 5 ? 16 : 30, Math.max(6, ...rows.map((row) => row[place]?.length ?? 0))),
  }));

/** How one amount came about, as on the page. */
export function ExplainedLine({ explanation, locale }: { explanation: Explanation; locale: Locale }): ReactNode {
  const { label, amount, article, rule, formula, notes, tables } = explanation;
  const texts = [
    label,
    rule ?? "",
    formula,
    ...notes,
    ...tables.flatMap(({ rows }) => rows.map((cells) => cells.join())),
  ];
  const isKeptTogether =
    tables.length <= 2 && tables.every(({ rows }) => isShortTable(rows)) && isShort(texts, PAGE_CHARACTERS);
  return (
    <View wrap={!isKeptTogether} style={{ marginTop: 5, paddingTop: 5, borderTop: HAIRLINE }}>
      <View style={{ flexDirection: "row", gap: 6 }} minPresenceAhead={40}>
        <Text style={{ ...BODY, flex: 1, fontWeight: 700, color: COLORS.navy }}>{label}</Text>
        <Text style={{ ...SMALL, marginTop: 1, color: COLORS.muted }}>{article}</Text>
        <Text style={{ ...BODY, width: 104, textAlign: "right", fontWeight: 700 }}>{amount}</Text>
      </View>
      {rule ? <Text style={{ ...DETAIL, color: COLORS.muted }}>{rule}</Text> : null}
      {formula !== amount && <Text style={{ ...DETAIL, fontWeight: 700 }}>{formula}</Text>}
      {notes.length > 0 && <Text style={DETAIL}>{notes.join(locale === "ja" ? "" : " ")}</Text>}
      {tables.map((table, index) => (
        <View key={index} style={{ marginLeft: DETAIL.marginLeft, marginTop: 3 }}>
          <Text minPresenceAhead={30} style={{ ...SMALL, color: COLORS.muted }}>
            {table.caption}
          </Text>
          <Table small columns={columnsOf(table)} rows={table.rows.map((cells) => ({ cells }))} />
        </View>
      ))}
    </View>
  );
}
