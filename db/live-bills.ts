import { and, eq, isNull, type SQL } from "drizzle-orm";
import { bills } from "./schema/bills";

/** Not replaced by a correcting bill. */
export const isLiveBill: SQL = isNull(bills.supersededOn);

export const isLiveMonthlyBill = and(eq(bills.kind, "monthly"), isLiveBill) as SQL;
