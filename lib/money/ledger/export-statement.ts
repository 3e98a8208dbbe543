import { isAnyOf } from "@/db/bulk";
import { bills } from "@/db/schema/bills";
import { ledgerEntries } from "@/db/schema/ledger";
import { writeCsv } from "@/lib/formats/files/write-csv";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { statementMessages } from "@/lib/i18n/messages/statement";
import type { Context } from "@/lib/platform/use-case/context";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { parseId, type RawInput } from "@/lib/platform/use-case/parse-input";
import { siteNameParts } from "@/lib/supply/customers/name-site";
import { loadAllocations } from "./allocations";
import { describeEntry } from "./describe-entry";
import { billSiteName } from "./open-bills";
import { type StatementRow, viewStatement } from "./view-statement";

interface Cleared {
  paymentId: string;
  siteName: string;
  billNumber: string;
  yen: number;
}

/** What each of these payments stands against. */
async function loadCleared({ db }: Context, paymentIds: readonly string[]): Promise<Map<string, Cleared[]>> {
  const allocations = await loadAllocations(db, isAnyOf(ledgerEntries.sourceId, paymentIds));
  const found = await db
    .select({ id: bills.id, customerId: bills.customerId, siteName: billSiteName, billNumber: bills.number })
    .from(bills)
    .where(
      isAnyOf(
        bills.id,
        allocations.map(({ billId }) => billId),
      ),
    );
  const billOf = new Map(found.map((bill) => [bill.id, bill]));
  const cleared = allocations.flatMap(({ paymentId, customerId, billId, yen }) => {
    const bill = billOf.get(billId);
    return bill?.customerId === customerId ? [{ ...bill, paymentId, yen }] : [];
  });
  return groupBy(cleared, (each) => each.paymentId);
}

/** The rows of the page's search, oldest first. A payment's row names the sites and bills that it paid. */
export async function exportStatement(
  context: Context,
  customerId: unknown,
  query: RawInput,
  locale: Locale,
): Promise<{ filename: string; body: string }> {
  const { rows } = await viewStatement(context, customerId, { ...query, page: 1 }, Number.MAX_SAFE_INTEGER);
  const [words, common, f] = [statementMessages[locale], commonMessages[locale], formats[locale]];
  const isPayment = (row: StatementRow): boolean => row.event === "payment" && row.billId === null;
  const clearedBy = await loadCleared(
    context,
    rows.filter(isPayment).flatMap((row) => row.paymentId ?? []),
  );
  const listed = (names: readonly string[]): string => [...new Set(names)].join(" / ");

  const body = writeCsv([
    [
      common.date,
      words.entry,
      common.site,
      words.billNumber,
      words.charged,
      words.paid,
      words.balance,
      recordMessages[locale].billMonth,
      words.paymentDay,
      words.paymentKind,
      words.paidTowards,
    ],
    ...rows.toReversed().map((row) => {
      const cleared = (isPayment(row) && clearedBy.get(row.paymentId ?? "")) || [];
      return [
        row.day,
        describeEntry(row, locale),
        row.siteName ?? listed(cleared.map((each) => each.siteName)),
        row.billNumber ?? listed(cleared.map((each) => each.billNumber)),
        row.yen > 0 ? row.yen : null,
        row.yen < 0 ? -row.yen : null,
        row.balanceYen,
        row.billMonth,
        row.paidOn,
        row.paymentKind && paymentMessages[locale].kinds[row.paymentKind],
        listed(cleared.map((each) => `${each.billNumber} ${each.siteName} ${f.yen(each.yen)}`)),
      ];
    }),
  ]);
  const site = await siteNameParts(context, query.siteId ? parseId(query.siteId) : undefined);
  return { filename: `${[words.title, ...site, context.today].join("_")}.csv`, body };
}
