import { termsDayOf, type Supply } from "@/lib/contracts/load-supplies";
import { Refusal } from "@/lib/i18n/refusal";
import type { Day } from "@/lib/terms/calendar";
import type { BackupSupply } from "@/lib/terms/high-voltage/contract";
import { billMonthOf } from "@/lib/terms/metering-period";
import type { Context } from "@/lib/use-case/context";
import { standbyMessages } from "@/messages/standby";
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
