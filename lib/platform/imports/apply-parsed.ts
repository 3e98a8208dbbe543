import { isDeepStrictEqual } from "node:util";
import { sql } from "drizzle-orm";
import type { ImportRow } from "@/db/schema/imports";
import { inEachLocale, type Locale } from "@/lib/i18n/locale";
import { importMessages } from "@/lib/i18n/messages/imports";
import type { Context } from "@/lib/platform/use-case/context";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { hasChanges, SHOWN_ROWS, type Counts, type Plan, type Report, type Summary } from "./importer";
import type { ParsedFile } from "./read-file";

async function plan(
  context: Context,
  { importer, found, options, findings }: ParsedFile,
): Promise<{ made: Plan; report: Report }> {
  const made = await importer.plan(context, found, { options, findings });
  findings.refuseIfAny();
  function summary(locale: Locale): Summary {
    const whole = made.summary(locale);
    const tables = whole.tables
      .filter(({ rows }) => rows.length > 0)
      .map((table) => ({
        ...table,
        rows: table.rows.slice(0, SHOWN_ROWS),
        totalRows: table.totalRows ?? table.rows.length,
      }));
    return { ...whole, tables };
  }
  const { counts, changesMore = false } = made;
  return {
    made,
    report: {
      counts,
      hasChanges: changesMore || hasChanges(counts),
      summary: { ja: summary("ja"), en: summary("en") },
      warnings: findings.warnings,
      ...(findings.questions.length > 0 && { questions: findings.questions }),
    },
  };
}

export const previewParsed = async (context: Context, parsed: ParsedFile): Promise<Report> =>
  (await plan(context, parsed)).report;

/** Imports of one kind take turns until their transactions end, so each plans against what the last one stored. */
export async function lockKind({ db }: Context, kind: string): Promise<void> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtext('import'), hashtext(${kind}))`);
}

/**
 * Call it in a transaction that holds `lockKind`. If the counts are no longer those that were `confirmed`, nothing is
 * stored, and the new report waits to be confirmed in its turn.
 */
export async function storeParsed(
  context: Context,
  parsed: ParsedFile,
  confirmed?: Counts,
): Promise<Pick<ImportRow, "status" | "storedAt"> & { report: Report }> {
  const { made, report } = await plan(context, parsed);
  if (!report.hasChanges) return { status: "unchanged", storedAt: null, report };
  if (confirmed && !isDeepStrictEqual(confirmed, report.counts)) {
    const warnings = [importMessages.text((words) => words.overtaken), ...report.warnings];
    return { status: "ready", storedAt: null, report: { ...report, warnings } };
  }
  await made.store();
  if (made.touches) await context.wiring.recheckBills(context, made.touches);
  parsed.findings.refuseIfAny();
  const said = (locale: Locale): string =>
    importMessages[locale].audit(parsed.importer.title[locale], parsed.file.name, report.counts);
  await recordAudit(context, {
    action: `import.${parsed.importer.kind}`,
    summary: inEachLocale(said),
  });
  return { status: "stored", storedAt: context.now, report };
}
