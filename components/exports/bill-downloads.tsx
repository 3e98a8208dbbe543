import type { ReactNode } from "react";
import { ButtonRow, DownloadLink, Note } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { exportMessages } from "@/lib/i18n/messages/exports";
import type { BillSearch } from "@/lib/service/bills/bill-search";
import { MOST_PDFS } from "@/lib/service/exports/zip-limit";
import { withQuery } from "@/lib/web/query";

interface BillDownloadsProps {
  route: "/bills/export" | "/staff/exports/bills";
  search: BillSearch;
  /** How many bills the search finds. */
  count: number;
  locale: Locale;
}

export function BillDownloads({ route, search, count, locale }: BillDownloadsProps): ReactNode {
  const words = exportMessages[locale];
  const fitsZip = count <= MOST_PDFS;
  return (
    <div className="space-y-1.5 print:hidden">
      <ButtonRow>
        {(["bills", "lines", ...(fitsZip ? ["zip" as const] : [])] as const).map((format) => (
          <DownloadLink key={format} small href={withQuery(route, { ...search, format })}>
            {words.buttons[format]}
          </DownloadLink>
        ))}
      </ButtonRow>
      {!fitsZip && <Note>{words.tooMany(MOST_PDFS)}</Note>}
    </div>
  );
}
