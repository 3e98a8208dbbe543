import type { ReactNode } from "react";
import { AgreedValues, DraftProblems } from "@/app/staff/billing/[month]/[contractId]/draft-problems";
import { Alert, DataTable, Link, Noted, Section } from "@/components/ui";
import type { AgreedValueRow } from "@/db/schema/metering";
import { compareBills } from "@/lib/formats/explain/compare-bills";
import type { PrintedLine } from "@/lib/formats/explain/printed-lines";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { correctionMessages } from "@/lib/i18n/messages/corrections";
import { statementMessages } from "@/lib/i18n/messages/statement";
import type { Repricing } from "@/lib/money/ledger/corrections/reprice";
import type { PricedBill } from "@/lib/terms/bill/result";

function LineCell({ line }: { line?: PrintedLine }): ReactNode {
  if (!line) return "—";
  return <Noted text={line.amount} note={line.quantity && line.unitPrice && `${line.quantity} × ${line.unitPrice}`} />;
}

function Comparison({ before, after, locale }: { before: PricedBill; after: PricedBill; locale: Locale }): ReactNode {
  const [words, records, f] = [correctionMessages[locale], recordMessages[locale], formats[locale]];
  const shown = { contractKw: f.kw, maxDemandKw: f.kw, kwh: f.kwh, powerFactor: (percent: number) => `${percent}%` };
  const changes = (["contractKw", "maxDemandKw", "kwh", "powerFactor"] as const).flatMap((name) => {
    const [old, now, show] = [before[name], after[name], shown[name]];
    return old === undefined || now === undefined || old === now ? [] : `${records[name]} ${show(old)} → ${show(now)}`;
  });
  if (before.amountDue === after.amountDue && before.interestBase !== after.interestBase)
    changes.push(words.interestBase(before.interestBase, after.interestBase));
  return (
    <>
      {changes.length > 0 && <p className="text-sm font-medium">{f.list(changes)}</p>}
      <DataTable
        caption={f.billMonth(before.billMonth)}
        rows={compareBills(before, after, locale)}
        columns={[
          { header: words.line, cell: (row) => row.label, footer: statementMessages[locale].amountDue },
          {
            header: words.before,
            numeric: true,
            cell: (row) => <LineCell line={row.before} />,
            footer: f.yen(before.amountDue),
          },
          {
            header: words.after,
            numeric: true,
            cell: (row) => <LineCell line={row.after} />,
            footer: f.yen(after.amountDue),
          },
          {
            header: words.difference,
            numeric: true,
            cell: ({ difference }) => (Number(difference) === 0 ? "—" : <strong>{words.signed(difference)}</strong>),
            footer: words.signed(after.amountDue - before.amountDue),
          },
        ]}
      />
    </>
  );
}

export function RepricingSection({
  repricing: { original, draft },
  agreed,
  locale,
}: {
  repricing: Repricing;
  agreed: readonly AgreedValueRow[];
  locale: Locale;
}): ReactNode {
  const words = correctionMessages[locale];
  const { contractId, billMonth } = original;
  return (
    <>
      <Section
        title={words.billTitle(original.billMonth, original.number)}
        actions={<Link href={`/staff/bills/${original.id}`}>{words.seeBill}</Link>}
      >
        {draft.input?.op === "chargesBill" && original.input.op !== "chargesBill" && <Alert>{words.notSupplied}</Alert>}
        {draft.state === "ready" ? (
          <Comparison before={original.priced} after={draft.priced} locale={locale} />
        ) : (
          <Alert tone="warning">{words.cannotPrice}</Alert>
        )}
      </Section>
      {draft.state !== "ready" && (
        <DraftProblems contractId={contractId} billMonth={billMonth} problems={draft.problems} locale={locale} />
      )}
      {original.input.op !== "chargesBill" && (
        <AgreedValues agreed={agreed.filter((row) => row.billMonth === billMonth)} locale={locale} />
      )}
    </>
  );
}
