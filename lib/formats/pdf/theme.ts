export const COLORS = {
  ink: "#1a1a1a",
  muted: "#4d535c",
  navy: "#10214b",
  line: "#b9c0cc",
  shade: "#eef1f6",
  alert: "#b00020",
  white: "#ffffff",
};

export const mm = (millimetres: number): number => (millimetres * 72) / 25.4;

export const MARGIN = { top: mm(14), side: mm(16), bottom: mm(17) };

export const HAIRLINE = `0.5 solid ${COLORS.line}`;
