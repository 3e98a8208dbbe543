import type { ReactNode } from "react";
import { Alert, ButtonLink, ButtonRow, DataTable, Link, Pagination, Section } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { usageMessages } from "@/lib/i18n/messages/usage";
import { warningMessages } from "@/lib/i18n/messages/warnings";
import type { Page } from "@/lib/platform/use-case/paging";
import type { SiteWarning } from "@/lib/service/warnings/view-warnings";
import { withQuery } from "@/lib/web/query";
import { USAGE_PATHS } from "./paths";

interface WarningsProps {
  warnings: Page<SiteWarning>;
  locale: Locale;
}

const dayHref = ({ siteId, day }: SiteWarning): string => withQuery(USAGE_PATHS.halfHours, { siteId, day });

export function WarningHistory({ warnings, locale }: WarningsProps): ReactNode {
  const [words, usage, f] = [warningMessages[locale], usageMessages[locale], formats[locale]];
  const { rows, page, pageSize, total } = warnings;
  return (
    <Section title={words.history}>
      <DataTable
        caption={words.history}
        rows={rows}
        empty={words.none}
        columns={[
          {
            header: words.when,
            nowrap: true,
            cell: (row) => <Link href={dayHref(row)}>{usage.at(row.day, row.halfHour)}</Link>,
          },
          { header: commonMessages[locale].site, cell: (row) => row.siteName },
          { header: usage.demand, numeric: true, cell: (row) => f.kw(row.demandKw) },
          { header: usage.contractKw, numeric: true, cell: (row) => f.kw(row.contractKw) },
          { header: words.threshold, numeric: true, cell: (row) => `${row.percent}%` },
        ]}
      />
      {total > pageSize && <Pagination parameter="warningsPage" {...{ page, pageSize, total }} />}
    </Section>
  );
}

/** The home page's part: recent warnings, and the ways into the usage pages. */
export function HomeUsage({ warnings, locale }: WarningsProps): ReactNode {
  const [words, usage] = [warningMessages[locale], usageMessages[locale]];
  return (
    <Section title={layoutMessages[locale].customerLinks.usage}>
      {warnings.total > 0 && (
        <Alert
          tone="warning"
          title={words.recent}
          action={<Link href={USAGE_PATHS.warnings}>{words.seeAll(warnings.total)}</Link>}
        >
          <ul>
            {warnings.rows.map((row) => (
              <li key={row.contractId + row.billMonth}>
                <Link href={dayHref(row)}>{row.siteName}</Link> {formats[locale].day(row.day)}{" "}
                {words.figures(row.demandKw, row.contractKw)}
              </li>
            ))}
          </ul>
        </Alert>
      )}
      <ButtonRow>
        {(["soFar", "savings", "warnings"] as const).map((tab) => (
          <ButtonLink key={tab} variant="secondary" href={USAGE_PATHS[tab]}>
            {usage.tabs[tab]}
          </ButtonLink>
        ))}
      </ButtonRow>
    </Section>
  );
}
