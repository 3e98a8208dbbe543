"use client";

import type { ReactNode } from "react";
import { AXIS, ChartFrame, ChartTip, shortMonth, type Key } from "@/components/ui/chart";
import { useLocale } from "@/components/ui/locale";
import { formats } from "@/lib/i18n/format";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { powerRequestMessages } from "@/lib/i18n/messages/power-requests";
import type { MonthDemand } from "@/lib/service/requests/load-demand";

const COLORS = { demand: "var(--color-key-400)", contract: "var(--color-navy)", wished: "var(--color-orange-800)" };

export function DemandChart({ demand, newKw }: { demand: MonthDemand[]; newKw?: number }): ReactNode {
  const locale = useLocale();
  const [words, record, f] = [powerRequestMessages[locale], recordMessages[locale], formats[locale]];
  const keys: Key[] = [
    { label: record.maxDemandKw, color: COLORS.demand },
    { label: record.contractKw, color: COLORS.contract, shape: "line" },
    ...(newKw ? [{ label: `${words.newKw} ${f.kw(newKw)}`, color: COLORS.wished, shape: "dashed" } as const] : []),
  ];
  const kw = (value: number | null): string => (value === null ? "—" : f.kw(value));
  return (
    <ChartFrame label={words.demandChart} keys={keys}>
      {({ Bar, CartesianGrid, ComposedChart, Line, ReferenceLine, Tooltip, XAxis, YAxis }) => (
        <ComposedChart data={demand} accessibilityLayer={false} margin={{ top: 8, right: 8, bottom: 0, left: 0 }}>
          <CartesianGrid vertical={false} stroke="var(--color-line)" />
          <XAxis dataKey="billMonth" tickFormatter={shortMonth} minTickGap={20} {...AXIS} />
          <YAxis
            width={70}
            tickFormatter={(value: number) => f.kw(value).replace(" ", "\u00a0")}
            axisLine={false}
            allowDecimals={false}
            {...AXIS}
          />
          <Tooltip
            isAnimationActive={false}
            content={({ label }) => {
              const month = demand.find(({ billMonth }) => billMonth === label);
              if (!month) return null;
              const rows = [
                [record.maxDemandKw, kw(month.maxDemandKw)],
                [record.contractKw, kw(month.contractKw)],
              ] as const;
              return <ChartTip title={f.billMonth(month.billMonth)} rows={rows} />;
            }}
          />
          <Bar dataKey="maxDemandKw" fill={COLORS.demand} maxBarSize={28} isAnimationActive={false} />
          <Line
            dataKey="contractKw"
            type="step"
            stroke={COLORS.contract}
            strokeWidth={2}
            dot={demand.length === 1}
            isAnimationActive={false}
          />
          {newKw && (
            <ReferenceLine
              y={newKw}
              stroke={COLORS.wished}
              strokeWidth={2}
              strokeDasharray="5 3"
              ifOverflow="extendDomain"
            />
          )}
        </ComposedChart>
      )}
    </ChartFrame>
  );
}
