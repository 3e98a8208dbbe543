import { Text, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { isShort } from "./is-short";
import { BODY, SMALL } from "./text";
import { COLORS, HAIRLINE } from "./theme";

export interface PdfColumn {
  header: string;
  /** In points. Columns without one share the rest. */
  width?: number;
  /** Its part of that rest; 1 by default. */
  share?: number;
  numeric?: boolean;
}

const TONES = {
  plain: {},
  head: { backgroundColor: COLORS.shade, color: COLORS.muted },
  strong: { fontWeight: 700 },
  shaded: { backgroundColor: COLORS.shade, fontWeight: 700 },
  dark: { backgroundColor: COLORS.navy, color: COLORS.white, fontWeight: 700 },
};

export interface PdfRow {
  /** With fewer cells than columns, the first spans what is left. */
  cells: readonly string[];
  tone?: keyof typeof TONES;
}

interface TableProps {
  columns: readonly PdfColumn[];
  rows: readonly PdfRow[];
  small?: boolean;
}

function Row({ columns, row, small }: Omit<TableProps, "rows"> & { row: PdfRow }): ReactNode {
  const spanned = columns.length - row.cells.length;
  return (
    <View
      wrap={!row.cells.every((cell) => isShort([cell]))}
      minPresenceAhead={row.tone === "head" ? 20 : 0}
      style={{ flexDirection: "row", borderBottom: HAIRLINE, ...TONES[row.tone ?? "plain"] }}
    >
      {row.cells.map((cell, place) => {
        const { width, share = 1, numeric } = columns[place && place + spanned] ?? {};
        const size = width && (place > 0 || spanned === 0) ? { width } : { flex: share };
        const space = { paddingHorizontal: 4, paddingTop: small ? 2 : 3.2 };
        return (
          <Text
            key={place}
            style={{ ...(small ? SMALL : BODY), ...size, ...space, textAlign: numeric ? "right" : "left" }}
          >
            {cell}
          </Text>
        );
      })}
    </View>
  );
}

/** Whether a table is small enough to be kept on one page. */
export const isShortTable = (rows: readonly (readonly string[])[], mostRows = 8): boolean =>
  rows.length <= mostRows && isShort(rows.map((cells) => cells.reduce((a, b) => (b.length > a.length ? b : a), "")));

/** Its head is repeated on each page that it reaches. */
export function Table({ columns, rows, small }: TableProps): ReactNode {
  return (
    <View wrap={!isShortTable(rows.map(({ cells }) => cells))}>
      <View fixed style={{ borderTop: HAIRLINE }}>
        <Row columns={columns} row={{ cells: columns.map((column) => column.header), tone: "head" }} small />
      </View>
      {rows.map((row, index) => (
        <Row key={index} columns={columns} row={row} small={small} />
      ))}
    </View>
  );
}

interface FactsProps {
  /** Anything but a fact is left out, so that `condition && { ... }` can be listed. */
  items: readonly ({ label: string; value: string } | false | null | undefined | "")[];
  labelWidth?: number;
  /** Aligns the values to the right. */
  figures?: boolean;
  small?: boolean;
}

/** Labels beside their values. */
export function Facts({ items, labelWidth = 110, figures, small }: FactsProps): ReactNode {
  const cell = { ...(small ? SMALL : BODY), paddingHorizontal: 4, paddingTop: small ? 2 : 3.2 };
  return (
    <View style={{ borderTop: HAIRLINE }}>
      {items.map((item, index) =>
        item ? (
          <View key={index} wrap={!isShort([item.value])} style={{ flexDirection: "row", borderBottom: HAIRLINE }}>
            <Text style={{ ...cell, ...TONES.head, width: labelWidth }}>{item.label}</Text>
            <Text style={{ ...cell, flex: 1, textAlign: figures ? "right" : "left" }}>{item.value}</Text>
          </View>
        ) : null,
      )}
    </View>
  );
}
