import type { ReactNode } from "react";
import { DataTable } from "@/components/ui";
import { classes } from "@/components/ui/classes";
import { Link } from "@/components/ui/link";
import type { Explanation } from "@/lib/formats/explain/explanation";
import type { Locale } from "@/lib/i18n/locale";
import { billLineMessages } from "@/lib/i18n/messages/bill-lines";
import { type CitedTerms, termsHref } from "./terms-href";

interface LineExplanationProps {
  explanation: Explanation;
  cites: CitedTerms;
  locale: Locale;
  /** Names the part, where a line has several. */
  titled?: boolean;
}

const isWide = ({ head }: { head: readonly string[] }): boolean => head.length > 4;

/** How one amount came about: the formula with its numbers, the facts behind them, and the article. */
export function LineExplanation({ explanation, cites, locale, titled }: LineExplanationProps): ReactNode {
  const { label, amount, rule, formula, notes, tables, article, anchor } = explanation;
  const words = billLineMessages[locale];
  return (
    <div className={classes("space-y-2.5 text-sm leading-relaxed", tables.some(isWide) ? "max-w-4xl" : "max-w-3xl")}>
      {titled && (
        <p className="flex justify-between gap-4 font-bold text-navy">
          <span>{label}</span> <span className="whitespace-nowrap">{amount}</span>
        </p>
      )}
      {(rule || formula !== amount) && (
        <p className="rounded-6 border border-key-200 bg-white px-3 py-2">
          <span className="sr-only">{words.formula} </span>
          {rule && <span className="block text-[0.8125rem] text-muted">{rule}</span>}
          <span className="block font-medium text-navy">{formula}</span>
        </p>
      )}
      {notes.length > 0 && (
        <ul className="list-disc space-y-1 pl-5 marker:text-solid-gray-420">
          {notes.map((note, index) => (
            <li key={index}>{note}</li>
          ))}
        </ul>
      )}
      {tables.map(({ caption, head, rows }, index) => (
        <div key={index} className="space-y-1">
          <p aria-hidden className="text-[0.8125rem] font-medium text-muted">
            {caption}
          </p>
          <DataTable<string[]>
            caption={caption}
            phone={isWide({ head }) ? "cards" : "grid"}
            rows={rows}
            columns={head.map((header, place) => ({ header, numeric: place > 0, cell: (row) => row[place] }))}
          />
        </div>
      ))}
      <p className="text-[0.8125rem] text-muted">
        {words.article}{" "}
        <span className="ml-1 font-medium text-ink">
          {anchor ? <Link href={termsHref(cites, anchor)}>{article}</Link> : article}
        </span>
      </p>
    </div>
  );
}
