"use client";

import type { ReactNode } from "react";
import { AXIS, ChartFrame, ChartTip } from "@/components/ui/chart";
import { useLocale } from "@/components/ui/locale";
import { formats } from "@/lib/i18n/format";
import type { SummaryChart } from "@/lib/platform/imports/importer";

const COLOR = "var(--color-key-600)";

export function ReportChart({ chart: { title, unit, points } }: { chart: SummaryChart }): ReactNode {
  const { number } = formats[useLocale()];
  return (
    <ChartFrame label={title} keys={[{ label: unit, color: COLOR, shape: "line" }]}>
      {({ Area, AreaChart, CartesianGrid, Tooltip, XAxis, YAxis }) => (
        <AreaChart data={[...points]} accessibilityLayer={false} margin={{ top: 8, right: 8, bottom: 0, left: 0 }}>
          <CartesianGrid vertical={false} stroke="var(--color-line)" />
          <XAxis dataKey="label" minTickGap={40} interval="equidistantPreserveStart" {...AXIS} />
          <YAxis width={56} tickFormatter={(value: number) => number(value)} axisLine={false} {...AXIS} />
          <Tooltip
            isAnimationActive={false}
            content={({ label }) => {
              const value = points.find((point) => point.label === label)?.value;
              return value == null ? null : <ChartTip title={String(label)} rows={[[unit, number(value)]]} />;
            }}
          />
          <Area dataKey="value" type="stepAfter" stroke={COLOR} fill="var(--color-key-50)" isAnimationActive={false} />
        </AreaChart>
      )}
    </ChartFrame>
  );
}
