import type { ReactNode } from "react";
import { DataTable, Disclosure, Section } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { powerRequestMessages } from "@/lib/i18n/messages/power-requests";
import type { MonthDemand } from "@/lib/service/requests/load-demand";
import { DemandChart } from "./demand-chart";

interface DemandHistoryProps {
  demand: MonthDemand[];
  /** Of a request. The contract power that they ask for, if they do, is drawn in. */
  details?: unknown;
  locale: Locale;
}

const newKwOf = (details: unknown): number | undefined =>
  details instanceof Object && "newKw" in details && typeof details.newKw === "number" ? details.newKw : undefined;

export function DemandHistory({ demand, details, locale }: DemandHistoryProps): ReactNode {
  if (demand.length === 0) return null;
  const [words, record, f] = [powerRequestMessages[locale], recordMessages[locale], formats[locale]];
  const kw = (value: number | null): string => (value === null ? "—" : f.kw(value));
  return (
    <Section title={words.demandHistory}>
      <DemandChart demand={demand} newKw={newKwOf(details)} />
      <Disclosure summary={words.asTable}>
        <DataTable
          caption={words.demandHistory}
          phone="grid"
          rows={demand.toReversed()}
          columns={[
            { header: record.billMonth, cell: (month) => f.billMonth(month.billMonth) },
            { header: record.maxDemandKw, numeric: true, cell: (month) => kw(month.maxDemandKw) },
            { header: record.contractKw, numeric: true, cell: (month) => kw(month.contractKw) },
          ]}
        />
      </Disclosure>
    </Section>
  );
}
