import { isMenuBand, type SeriesKey } from "@/lib/service/usage/bands";

// The Okabe-Ito palette, whose colours stay apart under the common kinds of colour blindness.
const [BLUE, SKY, ORANGE, VERMILION, GREEN, PINK, YELLOW] = [
  "#0072b2",
  "#56b4e9",
  "#e69f00",
  "#d55e00",
  "#009e73",
  "#cc79a7",
  "#d9c92a",
] as const;
const SLATE = "#5b6b8c";

const BAND_COLORS: Record<Exclude<SeriesKey, `menu:${string}`>, string> = {
  all: SKY,
  other: SKY,
  summer: ORANGE,
  night: BLUE,
  day: SKY,
  dayOther: SKY,
  daySummer: ORANGE,
  peak: VERMILION,
  heavy: VERMILION,
  weekdayOther: SKY,
  weekdaySummer: ORANGE,
  holidayOther: GREEN,
  holidaySummer: PINK,
  allOther: GREEN,
  allNight: BLUE,
  allDay: SKY,
  allPeak: VERMILION,
  periodTotal: SLATE,
};

const MENU_COLORS = [BLUE, ORANGE, GREEN, VERMILION, PINK, YELLOW];

export const COLORS = {
  demand: "var(--color-key-400)",
  contract: "var(--color-navy)",
  before: "#c3c8d1",
  peak: "#1a1a1a",
  hatch: "#8a909b",
};

export const HATCH = `repeating-linear-gradient(135deg, ${COLORS.hatch} 0 1px, white 1px 4px)`;

/** A change of scheme can bring two bands of one colour into a chart; the later then takes a free one. */
export function colorsOf(series: readonly SeriesKey[]): string[] {
  const taken: string[] = [];
  for (const key of series) {
    const wanted = isMenuBand(key) ? [] : [BAND_COLORS[key]];
    taken.push([...wanted, ...MENU_COLORS, SKY].find((color) => !taken.includes(color)) ?? SLATE);
  }
  return taken;
}
