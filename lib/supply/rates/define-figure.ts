import { and, desc, eq, getTableColumns, type SQL } from "drizzle-orm";
import type { PgColumn, PgTable } from "drizzle-orm/pg-core";
import { z } from "zod";
import type { Database } from "@/db/database";
import { inEachLocale, type Locale, type Text } from "@/lib/i18n/locale";
import { rateFigureMessages } from "@/lib/i18n/messages/rate-figures";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import type { StaffRole } from "@/lib/platform/use-case/context";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { countIssuedBills } from "./bills-using";

export type FigureWords = (typeof rateFigureMessages)["ja"];
export type FigureField = keyof FigureWords["fields"];
export type FigureKey = Partial<Record<FigureField, string | number>>;
export type FigureValues = Partial<Record<FigureField, string | number | boolean | string[] | null>>;

interface Definition<Table extends PgTable, Key extends z.ZodRawShape> {
  table: Table;
  role: StaffRole;
  /** The primary key's fields, the date last. */
  key: Key;
  values: z.ZodType<Omit<Table["$inferSelect"], keyof Key>>;
  name(words: FigureWords, key: z.output<z.ZodObject<Key>>, locale: Locale): string;
  facts(words: FigureWords, row: Table["$inferSelect"], locale: Locale): [FigureField, string][];
  usedBy(key: z.output<z.ZodObject<Key>>, laterRatesOnFirstDay: boolean): SQL | undefined;
}

/** A stored row, or one about to be. */
export interface FigureRow {
  key: FigureKey;
  values: FigureValues;
  name: Text;
  facts(locale: Locale): [FigureField, string][];
}

/** One table of figures, with its row type put away so that all can be treated alike. */
export interface Figure {
  role: StaffRole;
  keyFields: FigureField[];
  /** Refuses bad input. */
  parse(input: unknown): FigureRow;
  /** Undefined unless the input names a row, stored or not. */
  keyOf(input: unknown): FigureKey | undefined;
  find(db: Database, key: FigureKey): Promise<FigureRow | undefined>;
  /** Newest first. */
  list(db: Database): Promise<FigureRow[]>;
  /** The issued bills that read a row, as a condition on bills, contracts and sites. */
  billsUsing(db: Database, key: FigureKey): Promise<SQL | undefined>;
  countBills(db: Database, key: FigureKey): Promise<number>;
  remove(db: Database, key: FigureKey): Promise<unknown>;
  insert(db: Database, row: FigureRow): Promise<unknown>;
}

export function defineFigure<Table extends PgTable, Key extends z.ZodRawShape>(
  definition: Definition<Table, Key>,
): Figure {
  const table: PgTable = definition.table;
  const keySchema = z.object(definition.key);
  const keyFields = Object.keys(definition.key) as FigureField[];
  const columnOf = (name: string): PgColumn => getTableColumns(table)[name] as PgColumn;
  const isRow = (key: FigureKey): SQL | undefined => and(...keyFields.map((name) => eq(columnOf(name), key[name])));

  function describe(values: object): FigureRow {
    const key = keySchema.parse(values);
    return {
      key,
      values,
      name: inEachLocale((locale) => definition.name(rateFigureMessages[locale], key, locale)),
      facts: (locale) => definition.facts(rateFigureMessages[locale], values as Table["$inferSelect"], locale),
    };
  }

  const billsUsing: Figure["billsUsing"] = async (db, key) =>
    definition.usedBy(keySchema.parse(key), (await loadRetailer(db)).delaysRatesForDayOne);

  return {
    role: definition.role,
    keyFields,
    parse: (input) => describe(parseInput(z.intersection(keySchema, definition.values), input)),
    keyOf: (input) => keySchema.safeParse(input).data,
    find: async (db, key) => (await db.select().from(table).where(isRow(key))).map(describe)[0],
    list: async (db) =>
      (
        await db
          .select()
          .from(table)
          .orderBy(...keyFields.toReversed().map((name) => desc(columnOf(name))))
      ).map(describe),
    billsUsing,
    countBills: async (db, key) => countIssuedBills(db, await billsUsing(db, key)),
    remove: (db, key) => db.delete(table).where(isRow(key)),
    insert: (db, row) => db.insert(table).values(row.values),
  };
}
