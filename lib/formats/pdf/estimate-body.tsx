import { View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { describeBasis } from "@/lib/formats/explain/describe-basis";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { estimateMessages } from "@/lib/i18n/messages/estimates";
import { requestMessages } from "@/lib/i18n/messages/requests";
import type { Estimate } from "@/lib/service/requests/estimate";
import { ExplainedLine } from "./explained-line";
import { Facts, isShortTable, Table } from "./table";
import { Heading, Paragraph } from "./text";

function Sentences({ title, sentences }: { title: string; sentences: readonly string[] }): ReactNode {
  if (sentences.length === 0) return null;
  return (
    <>
      <Heading>{title}</Heading>
      {sentences.map((sentence) => (
        <Paragraph key={sentence} small>
          {sentence}
        </Paragraph>
      ))}
    </>
  );
}

/** What a request comes to, from the answer down to its working. */
export function EstimateBody({
  estimate,
  title,
  locale,
}: {
  estimate: Estimate;
  title: string;
  locale: Locale;
}): ReactNode {
  const [words, told] = [requestMessages[locale], estimateMessages[locale]];
  const { headlines, warnings, reasons, lines, totals, tables, notes } = estimate.words[locale];
  return (
    <>
      <Heading>{title}</Heading>
      <Facts
        labelWidth={150}
        items={headlines.map(({ label, value, note }) => ({ label, value: note ? words.subject(value, note) : value }))}
      />
      {warnings.map((warning) => (
        <Paragraph key={warning}>{warning}</Paragraph>
      ))}
      <Sentences title={told.whyThisDate} sentences={reasons} />
      {totals.length > 0 && (
        <>
          <Heading>{told.costs}</Heading>
          <Table
            columns={[{ header: words.item }, { header: commonMessages[locale].amount, width: 120, numeric: true }]}
            rows={[
              ...lines.map(({ label, amount }) => ({ cells: [label, amount] })),
              ...totals.map(({ label, value }, index) => ({
                cells: [label, value],
                tone: index === 0 ? ("shaded" as const) : undefined,
              })),
            ]}
          />
        </>
      )}
      {lines.length > 0 && <Heading>{told.working}</Heading>}
      {lines.map((line, index) => (
        <ExplainedLine key={index} explanation={line} locale={locale} />
      ))}
      {tables.map(({ caption, head, rows }) => (
        <View key={caption} wrap={!isShortTable(rows, 14)}>
          <Heading>{caption}</Heading>
          <Table
            small
            columns={head.map((header, place) => ({ header, numeric: place > 0 }))}
            rows={rows.map((cells) => ({ cells }))}
          />
        </View>
      ))}
      <Sentences title={told.howWorkedOut} sentences={[...notes, describeBasis(estimate, locale)]} />
    </>
  );
}
