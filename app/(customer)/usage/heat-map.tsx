"use client";

import { useRouter } from "next/navigation";
import { useState, type MouseEvent, type ReactNode } from "react";
import { useLocale } from "@/components/ui/locale";
import { formats } from "@/lib/i18n/format";
import { usageMessages } from "@/lib/i18n/messages/usage";
import { HALF_HOURS_PER_DAY, type Day } from "@/lib/terms/calendar";
import { GAP } from "@/lib/terms/half-hours";
import { HATCH } from "./colors";

interface HeatMapProps {
  days: { day: Day; href: string }[];
  /** Demand for each half hour: `GAP` where it is missing, null where none is due. */
  kw: (number | null)[];
  peakIndex?: number;
}

/** From light to dark, so that the order shows without telling hues apart. */
const SHADES = ["#ffffcc", "#c7e9b4", "#7fcdbb", "#41b6c4", "#1d91c0", "#225ea8", "#0c2c84"];
const HOURS = [0, 3, 6, 9, 12, 15, 18, 21];

const cellAt = (index: number): string =>
  `M${index % HALF_HOURS_PER_DAY} ${Math.floor(index / HALF_HOURS_PER_DAY)}h1v1h-1z`;

export function HeatMap({ days, kw, peakIndex }: HeatMapProps): ReactNode {
  const [locale, router] = [useLocale(), useRouter()];
  const [words, f] = [usageMessages[locale], formats[locale]];
  const [pointed, setPointed] = useState<number>();
  const read = kw.filter((value): value is number => value !== null && value !== GAP);
  const [least, most] = [Math.min(...read), Math.max(...read)];
  const colorOf = (value: number | null): string | undefined => {
    if (value === null) return "white";
    const step = Math.floor(((value - least) / Math.max(0.1, most - least)) * SHADES.length);
    return value === GAP ? undefined : SHADES[Math.min(step, SHADES.length - 1)];
  };
  const colors = kw.map(colorOf);

  function indexAt({ currentTarget, clientX, clientY }: MouseEvent): number {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    const place = (share: number, count: number): number => Math.min(count - 1, Math.max(0, Math.floor(share * count)));
    return (
      place((clientY - top) / height, days.length) * HALF_HOURS_PER_DAY +
      place((clientX - left) / width, HALF_HOURS_PER_DAY)
    );
  }
  const dayOf = (index: number): HeatMapProps["days"][number] | undefined =>
    days[Math.floor(index / HALF_HOURS_PER_DAY)];
  function describe(index: number): string {
    const value = kw[index] ?? null;
    const figure = value === GAP ? words.gap : value === null ? "—" : f.kw(value);
    return `${words.at(dayOf(index)?.day ?? "", index % HALF_HOURS_PER_DAY)} ${figure}`;
  }
  const outline = (index: number | undefined, stroke: string, strokeWidth: number): ReactNode =>
    index !== undefined && (
      <path d={cellAt(index)} fill="none" vectorEffect="non-scaling-stroke" {...{ stroke, strokeWidth }} />
    );

  return (
    <div role="img" aria-label={words.chartLabel(words.heatMap)} className="space-y-2 text-[0.8125rem] text-muted">
      <div className="flex flex-wrap items-center gap-x-4 gap-y-1">
        <span className="flex items-center">
          <span className="mr-1.5">{f.kw(least)}</span>
          {SHADES.map((shade) => (
            <span key={shade} className="h-3 w-4" style={{ background: shade }} />
          ))}
          <span className="ml-1.5">{f.kw(most)}</span>
        </span>
        <span className="flex items-center gap-1.5">
          <span className="size-3 border-2 border-orange-600" />
          {words.peak}
        </span>
        {kw.includes(GAP) && (
          <span className="flex items-center gap-1.5">
            <span className="size-3" style={{ background: HATCH }} />
            {words.gap}
          </span>
        )}
      </div>
      <div className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-1 text-[0.6875rem] leading-[0.9375rem]">
        <span />
        <div className="grid grid-cols-8">
          {HOURS.map((hour) => (
            <span key={hour} className="border-l border-solid-gray-420 pl-0.5 max-sm:even:invisible">
              {f.clock(hour * 2)}
            </span>
          ))}
        </div>
        <div className="text-right whitespace-nowrap">
          {days.map(({ day }) => (
            <div key={day}>{words.shortDay(day)}</div>
          ))}
        </div>
        <div className="relative outline outline-line" style={{ background: HATCH }}>
          <svg
            viewBox={`0 0 ${HALF_HOURS_PER_DAY} ${days.length}`}
            preserveAspectRatio="none"
            shapeRendering="crispEdges"
            className="absolute size-full cursor-pointer overflow-visible"
            onMouseMove={(event) => setPointed(indexAt(event))}
            onMouseLeave={() => setPointed(undefined)}
            onClick={(event) => router.push(dayOf(indexAt(event))?.href ?? "")}
          >
            {[...SHADES, "white"].map((fill) => (
              <path
                key={fill}
                fill={fill}
                d={colors.map((color, index) => (color === fill ? cellAt(index) : "")).join("")}
              />
            ))}
            {outline(peakIndex, "white", 5)}
            {outline(peakIndex, "var(--color-orange-600)", 2.5)}
            {outline(pointed, "black", 1.5)}
          </svg>
        </div>
      </div>
      <p className="min-h-5">
        {pointed === undefined ? peakIndex !== undefined && `${words.peak}: ${describe(peakIndex)}` : describe(pointed)}
      </p>
    </div>
  );
}
