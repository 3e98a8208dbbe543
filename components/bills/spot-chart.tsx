"use client";

import { type ReactNode, useId, useState } from "react";
import { AXIS, ChartFrame, ChartTip, type Key } from "@/components/ui/chart";
import { DataTable } from "@/components/ui/data-table";
import { Disclosure } from "@/components/ui/disclosure";
import { useLocale } from "@/components/ui/locale";
import { Note } from "@/components/ui/section";
import { formats } from "@/lib/i18n/format";
import { billMessages } from "@/lib/i18n/messages/bills";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import { usageMessages } from "@/lib/i18n/messages/usage";
import { addDays, dayNumberOf, HALF_HOURS_PER_DAY, monthNumberOf } from "@/lib/terms/calendar";
import type { SpotHours } from "@/lib/terms/insight/spot-hours";
import { sumWhole } from "@/lib/terms/money";

interface Point {
  tick: string;
  title: string;
  kwh: number;
  /** In yen. A day's unit is its mean over the energy used, and its price the plain mean. */
  unit: number;
  price: number;
}

const [USE, UNIT] = ["var(--color-key-300)", "var(--color-orange-800)"];

function pointOf({ kwh, priceSen, unitSen }: SpotHours, from: number, count: number): Omit<Point, "tick" | "title"> {
  const total = (valueAt: (index: number) => number): number =>
    sumWhole(Array.from({ length: count }, (_, index) => valueAt(from + index)));
  const used = total((index) => kwh[index] ?? 0);
  const unit =
    used > 0
      ? total((index) => (kwh[index] ?? 0) * (unitSen[index] ?? 0)) / used
      : total((index) => unitSen[index] ?? 0) / count;
  return { kwh: used, unit: unit / 100, price: total((index) => priceSen[index] ?? 0) / count / 100 };
}

/** Use as bars and its price as a line: the period by day, or one day by the half hour. */
export function SpotChart({ month }: { month: SpotHours }): ReactNode {
  const locale = useLocale();
  const [words, f, id] = [schemeMessages[locale], formats[locale], useId()];
  const [chosen, setChosen] = useState(-1);
  const days = Array.from({ length: month.kwh.length / HALF_HOURS_PER_DAY }, (_, index) =>
    addDays(month.firstDay, index),
  );
  const points: Point[] =
    chosen < 0
      ? days.map((day, index) => ({
          tick: `${monthNumberOf(day)}/${dayNumberOf(day)}`,
          title: f.day(day),
          ...pointOf(month, index * HALF_HOURS_PER_DAY, HALF_HOURS_PER_DAY),
        }))
      : Array.from({ length: HALF_HOURS_PER_DAY }, (_, index) => ({
          tick: f.clock(index),
          title: f.halfHour(index),
          ...pointOf(month, chosen * HALF_HOURS_PER_DAY + index, 1),
        }));
  const figures = [
    { header: billMessages[locale].kwh, cell: ({ kwh }: Point) => f.kwh(kwh.toFixed(1)) },
    { header: words.price, cell: ({ price }: Point) => f.yen(price.toFixed(2)) },
    { header: words.unit, cell: ({ unit }: Point) => f.yen(unit.toFixed(2)) },
  ];
  const keys: Key[] = [
    { label: `${billMessages[locale].kwh} (kWh)`, color: USE },
    { label: `${words.unit} (${recordMessages[locale].yenPerKwh})`, color: UNIT, shape: "line" },
  ];
  return (
    <>
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1 text-sm">
        <label htmlFor={id} className="font-bold">
          {words.show}
        </label>
        <select id={id} className="control" value={chosen} onChange={({ target }) => setChosen(Number(target.value))}>
          <option value={-1}>{words.byDay}</option>
          {days.map((day, index) => (
            <option key={day} value={index}>
              {f.day(day)}
            </option>
          ))}
        </select>
        <Note>{words.chartLead}</Note>
      </div>
      <ChartFrame label={words.chart} keys={keys}>
        {({ Bar, CartesianGrid, ComposedChart, Line, Tooltip, XAxis, YAxis }) => (
          <ComposedChart
            data={points}
            accessibilityLayer={false}
            margin={{ top: 8, right: 0, bottom: 0, left: 0 }}
            style={{ cursor: chosen < 0 ? "pointer" : "default" }}
            onClick={({ activeLabel }) => chosen < 0 && setChosen(points.findIndex(({ tick }) => tick === activeLabel))}
          >
            <CartesianGrid yAxisId="kwh" vertical={false} stroke="var(--color-line)" />
            <XAxis dataKey="tick" minTickGap={16} {...AXIS} />
            <YAxis yAxisId="kwh" width="auto" tickFormatter={f.number} axisLine={false} {...AXIS} />
            <YAxis
              yAxisId="unit"
              orientation="right"
              width="auto"
              axisLine={false}
              {...AXIS}
              tick={{ ...AXIS.tick, fill: UNIT }}
            />
            <Tooltip
              isAnimationActive={false}
              content={({ label }) => {
                const point = points.find(({ tick }) => tick === label);
                return (
                  point && (
                    <ChartTip title={point.title} rows={figures.map(({ header, cell }) => [header, cell(point)])} />
                  )
                );
              }}
            />
            <Bar yAxisId="kwh" dataKey="kwh" fill={USE} isAnimationActive={false} />
            <Line yAxisId="unit" dataKey="unit" stroke={UNIT} strokeWidth={2} dot={false} isAnimationActive={false} />
          </ComposedChart>
        )}
      </ChartFrame>
      <Disclosure summary={usageMessages[locale].figures}>
        <DataTable
          caption={words.section}
          phone="grid"
          rows={points}
          columns={[
            { header: words.when, nowrap: true, cell: ({ title }) => title },
            ...figures.map((column) => ({ ...column, numeric: true })),
          ]}
        />
      </Disclosure>
    </>
  );
}
