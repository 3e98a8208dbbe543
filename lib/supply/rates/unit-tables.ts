import type { Database } from "@/db/database";
import { tableUnits } from "@/db/schema/rates";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import type { Problem } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import type { Month } from "@/lib/terms/calendar";

/** Width and spacing are evened out, so that a file and a form mean the same table. */
export const tableName = field.text(40).transform((name) => name.normalize("NFKC").replace(/\s+/g, " "));

export async function loadTableNames(db: Database): Promise<string[]> {
  const rows = await db.selectDistinct({ name: tableUnits.unitTable }).from(tableUnits).orderBy(tableUnits.unitTable);
  return rows.map(({ name }) => name);
}

export async function listTableNames(context: Context): Promise<string[]> {
  requireStaff(context);
  return loadTableNames(context.db);
}

export const unknownTableProblems = (names: readonly string[], name: string | null | undefined): Problem[] =>
  name && !names.includes(name) ? [{ field: "unitTable", text: schemeMessages.text((t) => t.unknownTable(name)) }] : [];

/** The form on which staff enter one month of a table. */
export const tableUnitHref = (name: string, billMonth: Month): string =>
  `/staff/rates?table=tableUnits&key=${encodeURIComponent(`${name}.${billMonth}`)}`;
