import { sql } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { packIntegers, unpackIntegers } from "@/db/packed";
import { billInputs, type StoredInput } from "@/db/schema/bills";
import {
  type BillInput,
  type PlainBillInput,
  RULES_VERSION,
  SERIES_FIELDS,
  type SeriesField,
} from "@/lib/terms/bill/input";
import type { HalfHours } from "@/lib/terms/half-hours";

type Series = Partial<Record<SeriesField, HalfHours>>;

export function toStoredInput(input: BillInput): { input: StoredInput; wh: Buffer } {
  const { halfHours, reserveHalfHours, backupHalfHours, ...plain } = input as PlainBillInput & Series;
  const given: Series = { halfHours, reserveHalfHours, backupHalfHours };
  const present = SERIES_FIELDS.flatMap((field) => (given[field] ? [{ field, ...given[field] }] : []));
  return {
    input: {
      rulesVersion: RULES_VERSION,
      plain,
      series: present.map(({ field, firstDay, wh }) => ({ field, firstDay, length: wh.length })),
    },
    wh: Buffer.concat(present.map(({ wh }) => packIntegers(wh))),
  };
}

function fromStoredInput({ input, wh }: { input: StoredInput; wh: Buffer }): BillInput {
  const values = unpackIntegers(wh);
  const series: Series = {};
  let offset = 0;
  for (const { field, firstDay, length } of input.series) {
    series[field] = { firstDay, wh: values.subarray(offset, (offset += length)) };
  }
  return { ...input.plain, ...(!input.rulesVersion && { rulesVersion: 1 }), ...series } as BillInput;
}

/** What these bills were worked out from, by bill id. The caller checks the actor. */
export async function loadBillInputs(db: Database, billIds: readonly string[]): Promise<Map<string, BillInput>> {
  const rows = await db.select().from(billInputs).where(isAnyOf(billInputs.billId, billIds));
  return new Map(rows.map((row) => [row.billId, fromStoredInput(row)]));
}

/** With `bill_inputs` joined. */
export const isUnderEarlierRules = sql`not ${billInputs.input} ? 'rulesVersion'`;
