import { and, between, eq, or, sql } from "drizzle-orm";
import type { Database } from "@/db/database";
import type { Sales } from "@/db/schema/closing";
import { ledgerEntries } from "@/db/schema/ledger";
import { sumOrZero } from "@/db/sum";
import { creditTo } from "@/lib/money/ledger/accounts";
import { areaOfSupplyPoint } from "@/lib/terms/areas";
import { addMonths, eachMonth, firstDayOf, lastDayOf, type Month, monthOf } from "@/lib/terms/calendar";
import { known } from "@/lib/terms/known";
import { sumWhole } from "@/lib/terms/money";

type Row = Pick<Sales, "voltage" | "kwh" | "salesYen" | "taxYen"> & {
  prefix: string;
  surcharge: number;
  fees: number;
  amounts: Record<string, number> | null;
};

/** Of the bills that the ledger booked or reversed in a calendar month. The caller checks the actor. */
export async function workOutSales(db: Database, month: Month): Promise<Sales[]> {
  // `priced || '{}'` unpacks each bill once, and not once for every figure.
  const { rows } = await db.execute<Row & Record<string, unknown>>(sql`
    with moved as materialized (
      select left(b.parties->'site'->>'supplyPoint', 2) as prefix, k.voltage, b.kwh, b.total_yen, b.tax_yen, e.sign,
        (b.priced || '{}') - 'lines' as priced
      from (select bill_id, sum(case event when 'bill' then 1 else -1 end) as sign from ledger_entries
        where day between ${firstDayOf(month)} and ${lastDayOf(month)} and 'sales' in (debit, credit) group by 1) e
      join bills b on b.id = e.bill_id join contracts k on k.id = b.contract_id where e.sign <> 0),
    items as (select prefix, voltage, jsonb_object_agg(key, yen) as amounts from (
      select prefix, voltage, key, trunc(sum(sign * value::numeric)) as yen from moved, jsonb_each_text(priced->'amounts') group by 1, 2, 3) each_item group by 1, 2)
    select * from (select prefix, voltage, coalesce(sum(sign * kwh), 0)::float8 as kwh,
      sum(sign * (total_yen - tax_yen))::float8 as "salesYen", sum(sign * tax_yen)::float8 as "taxYen",
      sum(sign * (priced->>'surcharge')::bigint)::float8 as surcharge, sum(sign * (priced->>'fees')::bigint)::float8 as fees
      from moved group by 1, 2) totals left join items using (prefix, voltage) order by prefix, voltage`);
  return rows.map(({ prefix, voltage, kwh, salesYen, taxYen, surcharge, fees, amounts }) => {
    const items = { ...amounts, surcharge, fees };
    const rounding = salesYen + taxYen - sumWhole(Object.values(items));
    return {
      area: known(areaOfSupplyPoint(prefix.padEnd(22, "0"))),
      voltage,
      kwh,
      salesYen,
      taxYen,
      items: { ...items, rounding },
    };
  });
}

/** Sales before tax for the twelve months up to this one. */
export async function loadSalesTrend(db: Database, lastMonth: Month): Promise<{ month: Month; yen: number }[]> {
  const months = eachMonth(addMonths(lastMonth, -11), lastMonth);
  const { day, debit, credit } = ledgerEntries;
  const rows = await db
    .select({ day, yen: sumOrZero(creditTo("sales")) })
    .from(ledgerEntries)
    .where(
      and(
        between(day, firstDayOf(known(months[0])), lastDayOf(lastMonth)),
        or(eq(debit, "sales"), eq(credit, "sales")),
      ),
    )
    .groupBy(day);
  return months.map((month) => ({
    month,
    yen: sumWhole(rows.map((row) => (monthOf(row.day) === month ? row.yen : 0))),
  }));
}
