import { and, eq, gt, ne, sql } from "drizzle-orm";
import { bills } from "@/db/schema/bills";
import { debitItems, debitRequests, type DebitItem } from "@/db/schema/payments";
import type { Findings } from "@/lib/formats/files/findings";
import { readDebitResults, type DebitResult } from "@/lib/formats/files/zengin/direct-debit";
import { formats } from "@/lib/i18n/format";
import { bankMessages } from "@/lib/i18n/messages/bank";
import { commonMessages } from "@/lib/i18n/messages/common";
import { cancelPayments } from "@/lib/money/ledger/take-back-payments";
import { countOutcomes, defineImporter } from "@/lib/platform/imports/importer";
import type { Context } from "@/lib/platform/use-case/context";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { addDays, type Day } from "@/lib/terms/calendar";
import { sumWhole } from "@/lib/terms/money";
import { fallBack } from "../fall-back";
import { billSiteName } from "../open-bills";
import { postPayments } from "../post-payments";
import { lockBankFiles } from "./lock-bank-files";

const words = bankMessages.text;

/** With the days that a request may lie ahead, less than the year that a result file leaves out. */
const OLDEST_DAYS = 270;

interface Pair {
  result: DebitResult;
  item: DebitItem;
  debitOn: Day;
  customerId: string;
  siteName: string;
}

/** Each result with the debit that it answers. Among debits that are alike, one that still waits comes first. */
async function pairUp(
  { db, today }: Context,
  results: readonly DebitResult[],
): Promise<(Pair | { result: DebitResult })[]> {
  const monthDays = [...new Set(results.map((result) => result.debitMonthDay))];
  const requested = await db
    .select({ item: debitItems, debitOn: debitRequests.debitOn, customerId: bills.customerId, siteName: billSiteName })
    .from(debitItems)
    .innerJoin(debitRequests, eq(debitRequests.id, debitItems.requestId))
    .innerJoin(bills, eq(bills.id, debitItems.billId))
    .where(
      and(
        ne(debitItems.outcome, "withdrawn"),
        gt(debitRequests.debitOn, addDays(today, -OLDEST_DAYS)),
        sql`to_char(${debitRequests.debitOn}, 'MM-DD') = any(${sql.param(monthDays)}::text[])`,
      ),
    )
    .orderBy(sql`${debitItems.outcome} <> 'waiting'`, debitRequests.createdAt, debitItems.position);
  const alike = groupBy(requested, ({ item, debitOn }) =>
    [debitOn.slice(5), item.customerNumber, item.amountYen].join(),
  );
  return results.map((result) => ({
    result,
    ...alike.get([result.debitMonthDay, result.customerNumber, result.amountYen].join())?.shift(),
  }));
}

async function pairUnderLock(context: Context, results: readonly DebitResult[], findings: Findings): Promise<Pair[]> {
  await lockBankFiles(context.db);
  const unlocked = await pairUp(context, results);
  await lockCustomers(
    context.db,
    unlocked.flatMap((pair) => ("item" in pair ? pair.customerId : [])),
  );
  // Again, since a correction may have moved a debit to another bill meanwhile.
  return (await pairUp(context, results)).flatMap((pair) => {
    const { place, holderKana, amountYen } = pair.result;
    if (!("item" in pair))
      findings.problem(
        place,
        words((t) => t.notRequested(holderKana, amountYen)),
      );
    else if (pair.debitOn > context.today)
      findings.problem(
        place,
        words((t) => t.resultTooEarly(pair.debitOn)),
      );
    return "item" in pair ? [pair] : [];
  });
}

async function store(context: Context, pairs: readonly Pair[]): Promise<void> {
  const collected = pairs.filter(({ result }) => result.outcome === "collected");
  const failed = pairs.filter(({ result }) => result.outcome !== "collected");
  await cancelPayments(
    context,
    failed.flatMap(({ item }) => item.paymentId ?? []),
  );
  const paymentIds = await postPayments(
    context,
    collected.map(({ item: { amountYen, billId }, customerId, debitOn }) => {
      // The retailer chose the day.
      return { customerId, method: "debit", paidOn: debitOn, amountYen, billIds: [billId], bearsInterest: false };
    }),
  );
  const outcomes = [...collected, ...failed].map(({ item, result }, index) => {
    return { id: item.id, outcome: result.outcome, payment: paymentIds[index] };
  });
  await context.db.execute(sql`
    update ${debitItems} set outcome = result.outcome, payment_id = result.payment
    from json_to_recordset(${JSON.stringify(outcomes)}) as result(id uuid, outcome text, payment uuid)
    where ${debitItems.id} = result.id`);
  await fallBack(
    context,
    failed.map(({ item }) => item.billId),
  );
}

export const debitResultImporter = defineImporter({
  kind: "debit-results",
  title: words((t) => t.resultsTitle),
  description: words((t) => t.resultsDescription),
  read: (file) => readDebitResults(file),
  describe: (results) => ({
    collected: results.filter((result) => result.outcome === "collected").length,
    failed: results.filter((result) => result.outcome !== "collected").length,
    collectedYen: sumWhole(results.map((result) => (result.outcome === "collected" ? result.amountYen : 0))),
  }),
  async plan(context, results, { findings }) {
    const pairs = await pairUnderLock(context, results, findings);
    const news = pairs.filter(({ item, result }) => item.outcome !== result.outcome);
    const failed = news.filter(({ result }) => result.outcome !== "collected");
    return {
      counts: countOutcomes(
        pairs.map(({ item, result }) =>
          item.outcome === result.outcome ? "unchanged" : item.outcome === "waiting" ? "added" : "changed",
        ),
      ),
      store: () => store(context, news),
      summary(locale) {
        const [t, common] = [bankMessages[locale], commonMessages[locale]];
        const columns = [
          { heading: t.holder },
          { heading: common.site },
          { heading: common.amount, isFigure: true },
          { heading: t.outcome },
        ];
        const rows = [...new Set([...failed, ...news])].map(({ result, siteName }) => [
          result.holderKana,
          siteName,
          formats[locale].yen(result.amountYen),
          t.outcomes[result.outcome],
        ]);
        return {
          unit: t.debits,
          tables: rows.length > 0 ? [{ title: t.debits, columns, rows }] : [],
          cautions: failed.length > 0 ? [{ text: t.willFallBack(failed.length) }] : [],
          next: { href: "/staff/debits", label: t.toDebits },
        };
      },
    };
  },
});
