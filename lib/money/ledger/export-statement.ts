import { writeCsv } from "@/lib/formats/files/write-csv";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { statementMessages } from "@/lib/i18n/messages/statement";
import type { Context } from "@/lib/platform/use-case/context";
import type { RawInput } from "@/lib/platform/use-case/parse-input";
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
