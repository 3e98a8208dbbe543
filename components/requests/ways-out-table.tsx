import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { DataTable } from "@/components/ui/data-table";
import { Link } from "@/components/ui/link";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { estimateMessages } from "@/lib/i18n/messages/estimates";
import { wayOutMessages } from "@/lib/i18n/messages/ways-out";
import type { WayOut } from "@/lib/service/requests/ways-out";
import type { Day } from "@/lib/terms/calendar";

interface WaysOutTableProps {
  ways: readonly WayOut[];
  /** Without it the dates lead nowhere. */
  hrefOf?: (way: WayOut) => string;
  chosen?: Day;
  /** Shows the fee and the settlement apart. */
  detailed?: boolean;
  locale: Locale;
}

export function WaysOutTable({ ways, hrefOf, chosen, detailed = false, locale }: WaysOutTableProps): ReactNode {
  const [words, routes, f] = [estimateMessages[locale], wayOutMessages[locale], formats[locale]];
  const yen = (value: number | null): string => (value === null ? words.unknown : f.yen(value));
  return (
    <DataTable
      caption={routes.title}
      phone={detailed ? "grid" : "cards"}
      rows={ways}
      columns={[
        {
          header: words.lastDay,
          nowrap: true,
          cell: (way) => (
            <span className="flex flex-wrap items-center gap-x-2">
              {hrefOf ? <Link href={hrefOf(way)}>{f.day(way.lastDay)}</Link> : f.day(way.lastDay)}
              {way.lastDay === chosen && <Badge tone="info">{words.chosen}</Badge>}
            </span>
          ),
        },
        { header: routes.cost, numeric: true, cell: (way) => <strong>{yen(way.costYen)}</strong> },
        { header: words.noticeBy, numeric: true, cell: (way) => f.day(way.noticeBy) },
        { header: routes.route, cell: (way) => routes.routes[way.route] },
        detailed && { header: words.fee, numeric: true, cell: (way) => yen(way.feeYen) },
        detailed && { header: words.settlement, numeric: true, cell: (way) => yen(way.settlementYen) },
        ways.some((way) => way.broughtForwardYen > 0) && {
          header: routes.broughtForward,
          numeric: true,
          cell: (way) => yen(way.broughtForwardYen),
        },
      ]}
    />
  );
}
