import { sql, type SQL } from "drizzle-orm";
import type { Day } from "@/lib/terms/calendar";

/** For a query on `contracts`: the size with its unit, as in `40 A`, or null for a contract without a menu. */
export const sizeOn = (day: Day): SQL<string | null> => sql`(
  select held.size || ' ' || menus.size_unit from contract_menus held join menus on menus.id = held.menu_id
  where held.contract_id = contracts.id and held.from_day <= greatest(${day}::date, contracts.supply_start)
  order by held.from_day desc limit 1)`;
