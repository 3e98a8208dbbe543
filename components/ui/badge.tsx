import type { ReactNode } from "react";

const TONES = {
  neutral: "bg-solid-gray-50 text-solid-gray-700 ring-solid-gray-200",
  info: "bg-key-50 text-key-1000 ring-key-200",
  success: "bg-green-50 text-green-900 ring-green-200",
  warning: "bg-yellow-50 text-yellow-1200 ring-yellow-300",
  danger: "bg-red-50 text-red-1000 ring-red-200",
};

export type Tone = keyof typeof TONES;

export function Badge({ tone = "neutral", children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return <span className={`badge ${TONES[tone]}`}>{children}</span>;
}
