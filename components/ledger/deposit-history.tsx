import type { ReactNode } from "react";
import { DataTable } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { depositMessages } from "@/lib/i18n/messages/deposits";
import { statementMessages } from "@/lib/i18n/messages/statement";
import type { Deposit } from "@/lib/money/ledger/deposits/view-deposits";
import { sumWhole } from "@/lib/terms/money";

export function returnDay({ heldYen, returnBy }: Deposit, locale: Locale): string {
  if (heldYen === 0) return "—";
  return returnBy ? formats[locale].day(returnBy) : depositMessages[locale].atTheEnd;
}

export function DepositHistory({ deposit: { movements }, locale }: { deposit: Deposit; locale: Locale }): ReactNode {
  const [words, common, statement, f] = [
    depositMessages[locale],
    commonMessages[locale],
    statementMessages[locale],
    formats[locale],
  ];
  const events: Partial<Record<string, string>> = statement.events;
  const heldAfter = (index: number): number => sumWhole(movements.slice(0, index + 1).map((entry) => entry.yen));
  return (
    <DataTable
      caption={words.history}
      rows={movements}
      rowKey={(entry) => entry.id}
      empty={words.noHistory}
      columns={[
        { header: statement.entry, cell: (entry) => events[entry.event] },
        { header: common.date, nowrap: true, cell: (entry) => f.day(entry.day) },
        { header: common.amount, numeric: true, cell: (entry) => f.yen(entry.yen) },
        { header: words.held, numeric: true, cell: (_, index) => f.yen(heldAfter(index)) },
      ]}
    />
  );
}
