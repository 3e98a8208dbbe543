import type { Database } from "@/db/database";
import { surchargeCertificates } from "@/db/schema/contracts";
import { certificateMonths } from "@/lib/terms/bill/surcharge";
import type { Month } from "@/lib/terms/calendar";
import type { Digits } from "@/lib/terms/money";
import { loadByContract } from "./load-by-contract";
import type { Supply } from "./load-supplies";

/** C4: the ratio by which a bill month's surcharge is reduced, where a certificate covers it. */
export async function loadSurchargeReductions(
  db: Database,
  supplies: readonly Supply[],
  delaysRatesForDayOne: boolean,
): Promise<(supply: Supply, billMonth: Month) => Digits | undefined> {
  const certificatesOf = await loadByContract(db, surchargeCertificates, supplies, {
    orderBy: surchargeCertificates.notifiedOn,
  });
  return (supply, billMonth) =>
    certificatesOf(supply).findLast(({ notifiedOn, revokedOn }) => {
      const months = certificateMonths(
        supply.dates,
        { noticeDate: notifiedOn, revokedOn: revokedOn ?? undefined },
        delaysRatesForDayOne,
      );
      return months !== undefined && months.firstMonth <= billMonth && billMonth <= months.lastMonth;
    })?.ratio;
}
