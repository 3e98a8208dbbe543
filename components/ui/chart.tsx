import { useRef, type ReactNode } from "react";
import { useChartParts, type ChartParts } from "./use-chart-parts";

export const AXIS = {
  tick: { fontSize: 12, fill: "var(--color-muted)" },
  tickLine: false,
  stroke: "var(--color-line)",
};

export interface Key {
  label: string;
  color: string;
  shape?: "bar" | "line" | "dashed" | "dot";
}

const SHAPES = {
  bar: "size-3",
  line: "w-4 border-t-2",
  dashed: "w-4 border-t-2 border-dashed",
  dot: "size-3 rounded-full",
};

/** The picture is for the eye alone: its table serves a screen reader and a keyboard. */
export function ChartFrame({
  label,
  keys,
  children,
}: {
  label: string;
  keys: readonly Key[];
  children: (parts: ChartParts) => ReactNode;
}): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const parts = useChartParts(frame);
  return (
    <div ref={frame} role="img" aria-label={label} className="space-y-2 [&_*]:outline-none">
      <div className="flex flex-wrap gap-x-4 gap-y-1 text-[0.8125rem] text-muted">
        {keys.map(({ label: name, color, shape = "bar" }) => (
          <span key={name} className="flex items-center gap-1.5">
            <span
              className={SHAPES[shape]}
              style={shape === "bar" || shape === "dot" ? { background: color } : { borderColor: color }}
            />
            {name}
          </span>
        ))}
      </div>
      <div className="h-64">
        {parts && (
          <parts.ResponsiveContainer initialDimension={{ width: 300, height: 256 }}>
            {children(parts)}
          </parts.ResponsiveContainer>
        )}
      </div>
    </div>
  );
}

export function ChartTip({ title, rows }: { title: string; rows: readonly (readonly [string, string])[] }): ReactNode {
  return (
    <div className="rounded-6 border border-line bg-white px-3 py-2 text-[0.8125rem] shadow-1">
      <p className="font-bold text-navy">{title}</p>
      {rows.map(([label, value]) => (
        <p key={label} className="flex justify-between gap-4">
          <span className="text-muted">{label}</span> <span>{value}</span>
        </p>
      ))}
    </div>
  );
}

export const shortMonth = (dayOrMonth: string): string => `${dayOrMonth.slice(0, 4)}/${Number(dayOrMonth.slice(5, 7))}`;
