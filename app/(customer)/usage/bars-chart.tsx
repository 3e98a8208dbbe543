"use client";

import { useRouter } from "next/navigation";
import { useId, type ReactNode } from "react";
import { AXIS, ChartFrame, ChartTip, type Key } from "@/components/ui/chart";
import { useLocale } from "@/components/ui/locale";
import { formats } from "@/lib/i18n/format";
import { usageMessages } from "@/lib/i18n/messages/usage";
import { COLORS, HATCH } from "./colors";

export interface Point {
  key: string;
  tick: string;
  title: string;
  /** Where choosing the bar leads. */
  href?: string;
  /** One for each series. */
  values: (number | null)[];
  before?: number;
  line?: number;
  hasGap: boolean;
  tip: (readonly [string, string])[];
}

export interface BarsChartProps {
  title: string;
  unit: "kW" | "kWh";
  series: { label: string; color: string }[];
  points: Point[];
  /** Every how many points a tick is written; by default as many as fit. */
  tickEvery?: number;
  lineLabel?: string;
  peak?: { key: string; value: number; label: string };
}

const CHARACTER_PX = 7;

/** Otherwise an area that ends at the last bar is dropped whenever float error puts its edge outside the plot. */
const TO_THE_EDGE = { ifOverflow: "visible" } as const;

/** Points that follow each other at one contract power. */
function runsOf(points: readonly Point[]): { from: string; to: string; value: number }[] {
  const runs: { from: string; to: string; value: number }[] = [];
  points.forEach(({ key, line }, index) => {
    const last = runs.at(-1);
    if (line === undefined) return;
    if (last && points[index - 1]?.line === line) last.to = key;
    else runs.push({ from: key, to: key, value: line });
  });
  return runs;
}

/** Round steps up to just above `most`, which leaves room for the peak's mark. */
function ticksUpTo(most: number): number[] {
  const rough = Math.max(1, (most * 1.06) / 6);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = ([1, 2, 5].find((each) => each * power >= rough) ?? 10) * power;
  return Array.from({ length: Math.max(1, Math.ceil((most * 1.06) / step)) + 1 }, (_, index) => index * step);
}

/** Stacked bars, with the year before beside them, contract power across them and gaps hatched behind them. */
export function BarsChart({ title, unit, series, points, tickEvery, lineLabel, peak }: BarsChartProps): ReactNode {
  const [locale, router, hatchId] = [useLocale(), useRouter(), useId()];
  const [words, f] = [usageMessages[locale], formats[locale]];
  const pointAt = (key: unknown): Point | undefined => points.find((point) => point.key === key);
  const [runs, gaps] = [runsOf(points), points.filter((point) => point.hasGap)];
  const hasBefore = points.some((point) => point.before !== undefined);
  const heightOf = ({ values, before = 0, line = 0 }: Point): number =>
    Math.max(
      before,
      line,
      values.reduce<number>((total, value) => total + (value ?? 0), 0),
    );
  const ticks = ticksUpTo(Math.max(...points.map(heightOf)));
  const top = ticks.at(-1) ?? 1;
  const keys: (Key | false | undefined)[] = [
    ...series,
    hasBefore && { label: words.yearBefore, color: COLORS.before },
    runs.length > 0 && { label: lineLabel ?? words.contractKw, color: COLORS.contract, shape: "line" },
    peak && { label: peak.label, color: COLORS.peak, shape: "dot" },
    gaps.length > 0 && { label: words.gap, color: HATCH },
  ];
  const leadsOn = points.some((point) => point.href);
  return (
    <ChartFrame label={words.chartLabel(title)} keys={keys.flatMap((key) => key || [])}>
      {({ Bar, CartesianGrid, ComposedChart, ReferenceArea, ReferenceDot, Tooltip, XAxis, YAxis }) => (
        <ComposedChart
          data={points}
          accessibilityLayer={false}
          margin={{ top: 26, right: 4, bottom: 0, left: 0 }}
          barGap={1}
          barCategoryGap="12%"
          style={{ cursor: leadsOn ? "pointer" : "default" }}
          onClick={({ activeLabel }) => {
            const href = pointAt(activeLabel)?.href;
            if (href) router.push(href);
          }}
        >
          <defs>
            <pattern id={hatchId} width={5} height={5} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
              <line x1={0} y1={0} x2={0} y2={5} stroke={COLORS.hatch} strokeWidth={1.5} />
            </pattern>
          </defs>
          <CartesianGrid vertical={false} stroke="var(--color-line)" />
          <XAxis
            dataKey="key"
            tickFormatter={(key) => pointAt(key)?.tick ?? ""}
            interval={tickEvery ? tickEvery - 1 : "equidistantPreserveStart"}
            minTickGap={4}
            {...AXIS}
          />
          <YAxis
            width={Math.max(4, f.number(top).length) * CHARACTER_PX + 10}
            domain={[0, top]}
            ticks={ticks}
            interval={0}
            tickFormatter={f.number}
            axisLine={false}
            label={{ value: unit, position: "top", offset: 14, ...AXIS.tick }}
            {...AXIS}
          />
          <Tooltip
            isAnimationActive={false}
            filterNull={false}
            content={({ label }) => {
              const point = pointAt(label);
              return point && <ChartTip title={point.title} rows={point.tip} />;
            }}
          />
          {gaps.map(({ key }) => (
            <ReferenceArea key={key} {...TO_THE_EDGE} x1={key} x2={key} fill={`url(#${hatchId})`} fillOpacity={0.8} />
          ))}
          {hasBefore && <Bar dataKey="before" stackId="before" fill={COLORS.before} isAnimationActive={false} />}
          {series.map(({ label, color }, index) => (
            <Bar key={label} dataKey={`values.${index}`} stackId="now" fill={color} isAnimationActive={false} />
          ))}
          {runs.map(({ from, to, value }) => (
            <ReferenceArea
              key={from}
              {...TO_THE_EDGE}
              x1={from}
              x2={to}
              y1={0}
              y2={value}
              zIndex={400}
              shape={({ x = 0, y = 0, width = 0 }: { x?: number; y?: number; width?: number }) => (
                <line x1={x} x2={x + width} y1={y} y2={y} stroke={COLORS.contract} strokeWidth={2} />
              )}
            />
          ))}
          {peak && (
            <ReferenceDot x={peak.key} y={peak.value} r={5} fill={COLORS.peak} stroke="white" strokeWidth={1.5} />
          )}
        </ComposedChart>
      )}
    </ChartFrame>
  );
}
