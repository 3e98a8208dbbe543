import { standbyMessages } from "@/lib/i18n/messages/standby";
import { Refusal } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { termsDayOf, type Supply } from "@/lib/supply/contracts/load-supplies";
import type { Day } from "@/lib/terms/calendar";
import type { BackupSupply } from "@/lib/terms/high-voltage/contract";
import { billMonthOf } from "@/lib/terms/metering-period";
import { loadStandbyTerms } from "./load-standby-terms";

export async function requireBackupOn(
  { db }: Context,
  supply: Supply,
  day: Day,
  fieldName: string,
): Promise<BackupSupply> {
  const { supplyStart, lastSupplyDay = day } = supply.dates;
  const termsOf = await loadStandbyTerms(db, [supply]);
  const { backup } = termsOf(supply, termsDayOf(supply, billMonthOf(supply.dates, day)));
  if (backup && supplyStart <= day && day <= lastSupplyDay) return backup;
  throw new Refusal(
    standbyMessages.text((t) => t.noBackupOn(day)),
    fieldName,
  );
}
