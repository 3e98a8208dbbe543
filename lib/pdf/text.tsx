import { Text } from "@react-pdf/renderer";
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
