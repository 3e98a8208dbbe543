import { sql, type SQL } from "drizzle-orm";
import { type ContractPrice, contractPrices } from "@/db/schema/contracts";
import type { Day } from "@/lib/terms/calendar";
import { type Adjustment, UNDER_THE_TERMS } from "@/lib/terms/high-voltage/schemes";

// H25: the scheme that a contract has on a day.

/** `rows` are oldest first. */
export const adjustmentOn = (rows: readonly Pick<ContractPrice, "fromDay" | "adjustment">[], day: Day): Adjustment =>
  rows.findLast((row) => row.adjustment && row.fromDay <= day)?.adjustment ?? UNDER_THE_TERMS;

/** For a query on `contract_prices`. */
export const isMarketLinked = sql`${contractPrices.adjustment}->>'scheme' = 'spot'`;

/** `adjustmentOn` in SQL, where a low-voltage menu's named table counts as a scheme too. Null is the usual one. */
export const adjustmentInSql = (contractId: SQL, day: SQL): SQL<Adjustment | null> => sql`coalesce(
  (select nullif(p.adjustment, '{"scheme": "terms"}') from contract_prices p
    where p.contract_id = ${contractId} and p.adjustment is not null and p.from_day <= ${day}
    order by p.from_day desc limit 1),
  (select case when p.unit_table is not null then jsonb_build_object('scheme', 'table', 'table', p.unit_table) end
    from contract_menus m join menu_prices p on p.menu_id = m.menu_id
    where m.contract_id = ${contractId} and m.from_day <= ${day} and p.from_day <= ${day}
    order by m.from_day desc, p.from_day desc limit 1))`;
