import { sql } from "drizzle-orm";
import { z } from "zod";
import { inEachLocale, type Text } from "@/lib/i18n/locale";
import { questionFigure } from "@/lib/i18n/messages/questions";
import { rateFigureMessages } from "@/lib/i18n/messages/rate-figures";
import { Refusal } from "@/lib/i18n/refusal";
import { ask } from "@/lib/platform/use-case/ask";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { NotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween, recordAudit, type AuditEntry } from "@/lib/platform/use-case/record-audit";
import type { UsualFigure } from "@/lib/terms/insight/usual";
import type { Figure, FigureField, FigureRow, FigureValues } from "./define-figure";
import { FIGURE_TABLES, FIGURES, type FigureTable } from "./figures";
import { keyText } from "./view-figures";

export interface SavedRate {
  table: FigureTable;
  key: string;
  /** Issued bills that were worked out with another figure, and may need correcting. */
  issuedBills: number;
}

function chooseFigure(context: Context, input: unknown): { table: FigureTable; figure: Figure } {
  requireStaff(context);
  const { table } = parseInput(z.object({ table: field.choice(FIGURE_TABLES) }), input);
  requireStaff(context, FIGURES[table].role);
  return { table, figure: FIGURES[table] };
}

const lockRates = ({ db }: Context): Promise<unknown> =>
  db.execute(sql`select pg_advisory_xact_lock(hashtext('rates'))`);

const changesOf = (states: { before?: FigureRow; after?: FigureRow }): NonNullable<AuditEntry["changes"]> =>
  changesBetween(
    rateFigureMessages,
    (t, row) => row.facts(t === rateFigureMessages.ja ? "ja" : "en").map(([name, value]) => [t.fields[name], value]),
    states,
  );

function summaryOf(event: "auditSaved" | "auditRemoved", table: FigureTable, row: FigureRow): Text {
  return inEachLocale((locale) =>
    rateFigureMessages[locale][event](rateFigureMessages[locale].titles[table], row.name[locale]),
  );
}

const QUESTIONED: Partial<Record<FigureTable, Record<string, UsualFigure>>> = {
  fuelPrices: { crude: "crude", lng: "lng", coal: "coal" },
  capacityUnits: { unit: "capacityUnit" },
  adjustmentUnits: { unit: "adjustmentUnit" },
  tableUnits: { unit: "adjustmentUnit" },
  surchargeUnits: { unit: "surchargeUnit" },
  reliefUnits: { unit: "reliefUnit" },
};

const questionsOnRate = (table: FigureTable, values: FigureValues): (Text | undefined)[] =>
  Object.entries(QUESTIONED[table] ?? {}).map(([name, figure]) =>
    questionFigure(figure, String(values[name as FigureField])),
  );

/** Enters or mends one row of the figures named by `table`. With `isNew`, a mistyped month replaces nothing. */
export async function saveRate(outer: Context, input: unknown): Promise<SavedRate> {
  const { table, figure } = chooseFigure(outer, input);
  const after = figure.parse(input);
  const { isNew } = parseInput(z.object({ isNew: field.flag }), input);
  return inTransaction(outer, async (context) => {
    const { db } = context;
    await lockRates(context);
    const before = await figure.find(db, after.key);
    const changes = changesOf({ before, after });
    if (changes.length === 0) return { table, key: keyText(after.key), issuedBills: 0 };
    if (before && isNew)
      throw new Refusal(
        rateFigureMessages.text((t) => t.alreadyEntered),
        figure.keyFields.at(-1),
      );
    ask(context, questionsOnRate(table, after.values));
    await context.wiring.recheckBills(context, await figure.billsUsing(db, after.key));
    await figure.remove(db, after.key);
    await figure.insert(db, after);
    await recordAudit(context, { action: "rates.save", summary: summaryOf("auditSaved", table, after), changes });
    return { table, key: keyText(after.key), issuedBills: await figure.countBills(db, after.key) };
  });
}

/** Deletes a row that no issued bill has used. */
export async function removeRate(outer: Context, input: unknown): Promise<SavedRate> {
  const { table, figure } = chooseFigure(outer, input);
  return inTransaction(outer, async (context) => {
    const { db } = context;
    await lockRates(context);
    const key = figure.keyOf(input);
    const before = key && (await figure.find(db, key));
    if (!before) throw new NotFound("No such figure");
    const issuedBills = await figure.countBills(db, before.key);
    if (issuedBills > 0) throw new Refusal(rateFigureMessages.text((t) => t.usedByBills(issuedBills)));
    await figure.remove(db, before.key);
    await recordAudit(context, {
      action: "rates.remove",
      summary: summaryOf("auditRemoved", table, before),
      changes: changesOf({ before }),
    });
    return { table, key: keyText(before.key), issuedBills };
  });
}
