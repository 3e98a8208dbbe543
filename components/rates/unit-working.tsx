import type { ReactNode } from "react";
import { type CitedTerms, termsHref } from "@/components/bills/terms-href";
import { DataTable, Note, Subheading } from "@/components/ui";
import { Link } from "@/components/ui/link";
import { explainLine } from "@/lib/formats/explain/explain-line";
import type { Locale } from "@/lib/i18n/locale";
import { rateMessages } from "@/lib/i18n/messages/rates";
import type { PublishedUnits } from "@/lib/terms/published-units";

/** The same words that explain these prices on a bill. */
export function UnitWorking({
  lines,
  locale,
  name,
  cites,
}: Pick<PublishedUnits, "lines"> & { locale: Locale; cites: CitedTerms; name: string }): ReactNode {
  return Object.values(lines).map((line) => {
    const { label, notes, tables, article, anchor } = explainLine(line, locale);
    return (
      <div key={line.kind} className="space-y-2 border-line text-sm leading-relaxed not-first:border-t not-first:pt-3">
        <div className="flex justify-between gap-4">
          <Subheading>{label}</Subheading>
          <b className="whitespace-nowrap text-navy">{rateMessages[locale].perKwh(line.amount)}</b>
        </div>
        {notes.map((note) => (
          <p key={note}>{note}</p>
        ))}
        {tables.map(({ caption, head, rows }) => (
          <DataTable
            key={caption}
            caption={`${name} ${caption}`}
            phone="grid"
            rows={rows}
            columns={head.map((header, place) => ({ header, numeric: place > 0, cell: (row: string[]) => row[place] }))}
          />
        ))}
        <Note>{anchor ? <Link href={termsHref(cites, anchor)}>{article}</Link> : article}</Note>
      </div>
    );
  });
}
