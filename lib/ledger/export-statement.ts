import { writeCsv } from "@/lib/files/write-csv";
import type { Locale } from "@/lib/i18n/locale";
import type { Context } from "@/lib/use-case/context";
import type { RawInput } from "@/lib/use-case/parse-input";
import { commonMessages } from "@/messages/common";
import { statementMessages } from "@/messages/statement";
import { describeEntry } from "./describe-entry";
import { viewStatement } from "./view-statement";

/** The rows of the page's search, oldest first. */
export async function exportStatement(
  context: Context,
  customerId: unknown,
  query: RawInput,
  locale: Locale,
): Promise<{ filename: string; body: string }> {
  const { rows } = await viewStatement(context, customerId, { ...query, page: 1 }, Number.MAX_SAFE_INTEGER);
  const [words, common] = [statementMessages[locale], commonMessages[locale]];
  const body = writeCsv([
    [common.date, words.entry, common.site, words.billNumber, words.charged, words.paid, words.balance],
    ...rows
      .toReversed()
      .map((row) => [
        row.day,
        describeEntry(row, locale),
        row.siteName,
        row.billNumber,
        row.yen > 0 ? row.yen : null,
        row.yen < 0 ? -row.yen : null,
        row.balanceYen,
      ]),
  ]);
  return { filename: `${words.title}_${context.today}.csv`, body };
}
