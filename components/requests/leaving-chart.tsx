"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { AXIS, ChartFrame, ChartTip, shortMonth, type Key } from "@/components/ui/chart";
import { useLocale } from "@/components/ui/locale";
import { formats } from "@/lib/i18n/format";
import { estimateMessages } from "@/lib/i18n/messages/estimates";
import { wayOutMessages } from "@/lib/i18n/messages/ways-out";
import type { WayOut } from "@/lib/service/requests/ways-out";
import type { Day } from "@/lib/terms/calendar";

const FREE = "var(--color-green-700)";
const CHOSEN = "var(--color-navy)";

export function LeavingChart({ costs, chosen }: { costs: (WayOut & { href: string })[]; chosen?: Day }): ReactNode {
  const locale = useLocale();
  const [words, f] = [estimateMessages[locale], formats[locale]];
  const router = useRouter();
  const parts = (
    [
      { part: "feeYen", label: words.fee, color: "var(--color-key-600)" },
      { part: "settlementYen", label: words.settlement, color: "var(--color-orange-600)" },
    ] as const
  ).filter(({ part }) => costs.some((cost) => cost[part] !== 0));
  const isChosenShown = costs.some(({ lastDay }) => lastDay === chosen);
  const keys: Key[] = [
    ...parts,
    { label: words.free, color: FREE, shape: "dot" },
    ...(isChosenShown ? [{ label: words.chosen, color: CHOSEN, shape: "dashed" } as const] : []),
  ];
  const yen = (value: number | null): string => (value === null ? words.unknown : f.yen(value));
  // A bar of only the known parts would pass for the whole cost.
  const drawn = costs.map((cost) => (cost.costYen === null ? { lastDay: cost.lastDay } : cost));
  const costOn = (day: unknown): (typeof costs)[number] | undefined => costs.find(({ lastDay }) => lastDay === day);

  return (
    <ChartFrame label={words.chart(costs.length)} keys={keys}>
      {({ Bar, BarChart, CartesianGrid, ReferenceDot, ReferenceLine, Tooltip, XAxis, YAxis }) => (
        <BarChart
          data={drawn}
          accessibilityLayer={false}
          margin={{ top: 8, right: 8, bottom: 0, left: 0 }}
          style={{ cursor: "pointer" }}
          onClick={({ activeLabel }) => {
            const href = costOn(activeLabel)?.href;
            if (href) router.push(href);
          }}
        >
          <CartesianGrid vertical={false} stroke="var(--color-line)" />
          <XAxis dataKey="lastDay" tickFormatter={shortMonth} minTickGap={20} tickMargin={8} {...AXIS} />
          <YAxis width={66} tickFormatter={words.axisYen} axisLine={false} allowDecimals={false} {...AXIS} />
          <Tooltip
            cursor={{ fill: "var(--color-key-50)" }}
            isAnimationActive={false}
            content={({ label }) => {
              const cost = costOn(label);
              if (!cost) return null;
              const rows = parts.map(({ part, label: name }) => [name, yen(cost[part])] as const);
              return (
                <ChartTip
                  title={f.day(cost.lastDay)}
                  rows={[
                    ...rows,
                    [wayOutMessages[locale].route, wayOutMessages[locale].routes[cost.route]],
                    [words.noticeBy, f.day(cost.noticeBy)],
                  ]}
                />
              );
            }}
            filterNull={false}
          />
          {parts.map(({ part, color }) => (
            <Bar key={part} dataKey={part} stackId="cost" fill={color} maxBarSize={28} isAnimationActive={false} />
          ))}
          {isChosenShown && <ReferenceLine x={chosen} stroke={CHOSEN} strokeWidth={2} strokeDasharray="4 3" />}
          {costs.map(({ lastDay, costYen }) =>
            costYen === null ? (
              <ReferenceDot
                key={lastDay}
                x={lastDay}
                y={0}
                r={0}
                label={{ value: "?", position: "top", fontSize: 13 }}
              />
            ) : (
              costYen === 0 && <ReferenceDot key={lastDay} x={lastDay} y={0} r={5.5} fill={FREE} stroke="white" />
            ),
          )}
        </BarChart>
      )}
    </ChartFrame>
  );
}
