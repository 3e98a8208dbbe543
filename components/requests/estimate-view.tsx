import type { ReactNode } from "react";
import { ExplainedLines } from "@/components/bills/bill-lines";
import { termsHref } from "@/components/bills/terms-href";
import { Alert, DataTable, DescriptionList, Note, Stat, Stats, Subheading } from "@/components/ui";
import { Link } from "@/components/ui/link";
import { describeBasis } from "@/lib/formats/explain/describe-basis";
import type { Locale } from "@/lib/i18n/locale";
import { estimateMessages } from "@/lib/i18n/messages/estimates";
import { termsDocumentMessages } from "@/lib/i18n/messages/terms-documents";
import type { Estimate } from "@/lib/service/requests/estimate";
import { termsOfEdition } from "@/lib/terms/editions";

interface EstimateProps {
  estimate: Estimate;
  locale: Locale;
}

export function Sentences({ title, sentences }: { title?: string; sentences: readonly string[] }): ReactNode {
  if (sentences.length === 0) return null;
  return (
    <div className="space-y-1.5">
      {title && <Subheading>{title}</Subheading>}
      <ul className="max-w-3xl list-disc space-y-1 pl-5 text-sm leading-relaxed marker:text-solid-gray-420">
        {sentences.map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
    </div>
  );
}

/** The answer at a glance. */
export function EstimateSummary({ estimate, locale }: EstimateProps): ReactNode {
  const { headlines, warnings } = estimate.words[locale];
  return (
    <div className="space-y-3">
      <Stats>
        {headlines.map((headline) => (
          <Stat key={headline.label} {...headline} />
        ))}
      </Stats>
      {warnings.map((warning) => (
        <Alert key={warning} tone="warning">
          {warning}
        </Alert>
      ))}
    </div>
  );
}

/** All that lies behind it. `open` shows each line's working at once. */
export function EstimateWorking({ estimate, locale, open }: EstimateProps & { open?: boolean }): ReactNode {
  const words = estimateMessages[locale];
  const { reasons, lines, totals, notes, tables } = estimate.words[locale];
  const [total, ...afterTotal] = totals;
  const cites = { terms: termsOfEdition(estimate.edition), day: estimate.madeOn };
  return (
    <div className="space-y-5">
      <Sentences title={words.whyThisDate} sentences={reasons} />
      {(lines.length > 0 || total) && (
        <div className="space-y-1.5">
          <Subheading>{words.costs}</Subheading>
          <ExplainedLines
            lines={lines}
            cites={cites}
            total={total && { label: total.label, amount: total.value }}
            locale={locale}
            open={open}
          />
          {afterTotal.length > 0 && (
            <div className="px-3 sm:px-4">
              <DescriptionList figures items={afterTotal} />
            </div>
          )}
        </div>
      )}
      {tables.map(({ caption, head, rows }) => (
        <div key={caption} className="space-y-1.5">
          <Subheading>{caption}</Subheading>
          <DataTable
            caption={caption}
            phone="grid"
            rows={rows}
            columns={head.map((header, place) => ({ header, numeric: place > 0, cell: (row: string[]) => row[place] }))}
          />
        </div>
      ))}
      <Sentences title={words.howWorkedOut} sentences={notes} />
      <Note>
        {describeBasis(estimate, locale)} <Link href={termsHref(cites)}>{termsDocumentMessages[locale].title}</Link>
      </Note>
    </div>
  );
}

export function EstimateView(props: EstimateProps & { open?: boolean }): ReactNode {
  return (
    <>
      <EstimateSummary {...props} />
      <EstimateWorking {...props} />
    </>
  );
}
