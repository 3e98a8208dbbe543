import { gte, isNull, or, type SQL } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import type { Day } from "@/lib/terms/calendar";
import { contracts } from "./schema/contracts";

/** Contracts with no end, or whose last day of supply is that day or later. */
export const notEndedBefore = (day: Day | PgColumn): SQL =>
  or(isNull(contracts.lastSupplyDay), gte(contracts.lastSupplyDay, day)) as SQL;

/** A contract that is withdrawn in advance ends before it starts. */
export const wasNotWithdrawn = notEndedBefore(contracts.supplyStart);
