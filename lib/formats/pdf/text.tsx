import { Text, type TextProps } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { COLORS } from "./theme";

// A line height is a multiple of the size in the same style, so the two always go together.
export const BODY = { fontSize: 8.5, lineHeight: 1.45 };
export const SMALL = { fontSize: 7.5, lineHeight: 1.5 };

export function Title({ children }: { children: ReactNode }): ReactNode {
  return <Text style={{ fontSize: 17, lineHeight: 1.4, fontWeight: 700, color: COLORS.navy }}>{children}</Text>;
}

export function Heading({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text
      minPresenceAhead={36}
      style={{ fontSize: 9.5, lineHeight: 1.4, fontWeight: 700, color: COLORS.navy, marginTop: 9, marginBottom: 2 }}
    >
      {children}
    </Text>
  );
}

export function Paragraph({ small, children }: { small?: boolean; children: ReactNode }): ReactNode {
  return <Text style={{ ...(small ? SMALL : BODY), marginTop: 3 }}>{children}</Text>;
}

interface LinesProps {
  /** Blank ones are left out. */
  lines: readonly (string | false | undefined)[];
  style?: TextProps["style"];
}

/** A text for each line: a line feed would be set in the fallback font, which shifts its line's baseline. */
export function Lines({ lines, style = SMALL }: LinesProps): ReactNode {
  return lines.filter(Boolean).map((line, index) => (
    <Text key={index} style={style}>
      {line}
    </Text>
  ));
}
