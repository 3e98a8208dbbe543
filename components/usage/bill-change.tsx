import type { ReactNode } from "react";
import { ButtonLink, Link, Note, Section, Tabs } from "@/components/ui";
import { classes } from "@/components/ui/classes";
import type { Bill } from "@/db/schema/bills";
import { describeChange, summarizeDifference } from "@/lib/formats/explain/explain-difference";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { differenceMessages } from "@/lib/i18n/messages/differences";
import type { BillChange } from "@/lib/service/usage/explain-change";
import { monthOf } from "@/lib/terms/calendar";
import { chargeParts } from "@/lib/terms/insight/difference";
import { withQuery } from "@/lib/web/query";
import { USAGE_PATHS } from "./paths";

interface BillChangeProps {
  bill: Bill;
  changes: readonly BillChange[];
  /** The query's choice of bill to compare with. */
  compare: unknown;
  path: string;
  locale: Locale;
}

interface RowProps {
  label: ReactNode;
  note?: string;
  amount: string;
  isStrong?: boolean;
  bar?: { from: number; to: number; zero: number; isUp: boolean };
}

const percent = (share: number): string => `${(share * 100).toFixed(2)}%`;

/** A row of the chart and of its table at once. On a phone the bar goes under the words. */
function Row({ label, note, amount, isStrong, bar }: RowProps): ReactNode {
  return (
    <li
      className={classes(
        "grid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-4 border-b border-line py-1.5 last:border-b-0",
        "md:grid-cols-[minmax(0,5fr)_minmax(0,6fr)_8.5rem]",
        isStrong && "font-bold",
      )}
    >
      <span>
        {label}
        {note && <Note>{note}</Note>}
      </span>
      <span className="text-right md:col-start-3">{amount}</span>
      {bar && (
        <span aria-hidden className="relative col-span-2 h-4 md:col-span-1 md:col-start-2 md:row-start-1 md:h-full">
          <span
            className="absolute inset-y-0 border-l border-solid-gray-420 md:-inset-y-1.5"
            style={{ left: percent(bar.zero) }}
          />
          <span
            className={classes(
              "absolute inset-y-0 my-auto h-2.5 min-w-0.5 md:h-4",
              bar.isUp ? "bg-orange-700" : "bg-key-700",
            )}
            style={{ left: percent(bar.from), width: percent(bar.to - bar.from) }}
          />
        </span>
      )}
    </li>
  );
}

function Parts({
  bill,
  change,
  path,
  locale,
}: Omit<BillChangeProps, "changes" | "compare"> & { change: BillChange }): ReactNode {
  const [words, f] = [differenceMessages[locale], formats[locale]];
  if (!change.found) return <p className="text-sm text-muted">{words.noBill(change.billMonth)}</p>;
  const { billId, amountDueYen, difference } = change.found;
  const { totalYen, chargesYen, timingYen, roundingYen } = difference;
  const parts = chargeParts(difference);
  const amounts = [0, totalYen, chargesYen, timingYen, ...parts.map(({ yen }) => yen)];
  const [least, most] = [Math.min(...amounts), Math.max(...amounts)];
  const at = (yen: number): number => (yen - least) / Math.max(1, most - least);
  const signed = (yen: number): string => (yen > 0 ? "+" : "") + f.yen(yen);
  const drawn = (yen: number): Pick<RowProps, "amount" | "bar"> => ({
    amount: signed(yen),
    bar: yen === 0 ? undefined : { from: at(Math.min(0, yen)), to: at(Math.max(0, yen)), zero: at(0), isUp: yen > 0 },
  });
  return (
    <>
      <p className="font-medium">{summarizeDifference(difference, change.billMonth, locale)}</p>
      <ul aria-label={words.parts} className="text-sm">
        <Row
          label={<Link href={`${path}/${billId}`}>{words.amountOf(change.billMonth)}</Link>}
          amount={f.yen(amountDueYen)}
        />
        {parts.map((part) => (
          <Row
            key={part.cause}
            label={words.causes[part.cause].label}
            note={describeChange(part, locale)}
            {...drawn(part.yen)}
          />
        ))}
        {roundingYen !== 0 && <Row label={words.rounding} amount={signed(roundingYen)} />}
        {timingYen !== 0 && (
          <>
            <Row isStrong label={words.chargesDifference} {...drawn(chargesYen)} />
            <Row label={words.timingRow} {...drawn(timingYen)} />
          </>
        )}
        <Row isStrong label={words.difference} {...drawn(totalYen)} />
        <Row isStrong label={words.amountOf(bill.billMonth)} amount={f.yen(bill.amountDueYen)} />
      </ul>
      <Note>
        {words.method}{" "}
        {bill.priced.amounts.capacity !== undefined && bill.priced.amounts.market !== undefined && words.marketApart}
      </Note>
    </>
  );
}

export function BillChangeSection({ changes, compare, ...props }: BillChangeProps): ReactNode {
  const { bill, path, locale } = props;
  const words = differenceMessages[locale];
  if (!changes.some(({ found }) => found)) return null;
  const change = changes.find(({ against }) => against === compare) ?? changes.find(({ found }) => found);
  const usage = withQuery(USAGE_PATHS.days, { siteId: bill.siteId, month: monthOf(bill.priced.firstDay) });
  const tabs = changes.map(({ against }) => ({
    label: words.against[against],
    href: `${path}/${bill.id}?compare=${against}`,
    current: against === change?.against,
  }));
  return (
    <Section
      id="change"
      title={words.title}
      actions={
        path === "/bills" && (
          <ButtonLink small variant="secondary" href={usage}>
            {words.seeUsage}
          </ButtonLink>
        )
      }
    >
      <Tabs label={words.compareWith} tabs={tabs} />
      {change && <Parts {...props} change={change} />}
    </Section>
  );
}
