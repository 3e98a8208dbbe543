import { sql, type SQL } from "drizzle-orm";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contractPowers, contracts } from "@/db/schema/contracts";
import { addMonths, monthOf, type Day } from "@/lib/terms/calendar";
import { NEGOTIATED_FROM_KW } from "@/lib/terms/high-voltage/contract-power";

/** H3: running actual-demand contracts that a recent bill put at 500 kW or more, with no negotiated power to come. */
export const hasOutgrownSizing = (today: Day): SQL => sql`(
  ${contracts.sizing} = 'actual-demand'
  and coalesce(${contracts.lastSupplyDay} >= ${today}, true)
  and ${contracts.id} in (
    select ${bills.contractId} from ${bills}
    where ${bills.billMonth} >= ${addMonths(monthOf(today), -2)}
      and ${bills.contractKw} >= ${NEGOTIATED_FROM_KW} and ${isLiveMonthlyBill}
  )
  and not exists (
    select from ${contractPowers}
    where ${contractPowers.contractId} = ${contracts.id} and ${contractPowers.kind} = 'negotiated'
  )
)`;
