import { addMonths, earlier, toMonth, yearOf, type Day, type Month } from "../calendar";
import { known } from "../known";
import { billMonthOf, meteringPeriod, type MeteringSchedule } from "../metering-period";
import { exact, exactPrice, floorToYen } from "../money";
import type { SupplyBillInput } from "./input";
import { kwhLine } from "./kwh-line";
import type { Line } from "./lines";
import { FIRST_SURCHARGE_MONTH, type RateKeys, rateLag } from "./needs";

export function surchargeLines({ op, rates, contract }: SupplyBillInput, keys: RateKeys, kwh: number): Line[] {
  const unitPrice = known(rates.surchargeUnits?.[keys.surchargeUnits]);
  const article = op === "highVoltageBill" ? "app.1" : "app.2";
  const yen = floorToYen(exactPrice(unitPrice).times(kwh));
  const amount = String(yen);
  const basis = { fiscalYear: Number(keys.surchargeUnits) };
  const formula = `${kwh} × ${unitPrice}`;
  const line: Line = {
    kind: "surcharge",
    quantity: String(kwh),
    unit: "kWh",
    unitPrice,
    amount,
    formula,
    article,
    basis,
  };
  const ratio = contract.surchargeReduction;
  if (ratio === undefined || exact(ratio).isZero()) return [line];
  const reduction: Line = {
    kind: "surchargeReduction",
    quantity: amount,
    unit: "yen",
    amount: String(-floorToYen(exact(yen).times(ratio))),
    formula: `-${yen} × ${ratio}`,
    article,
    basis: { ratio },
  };
  return [line, reduction];
}

export function reliefLines({ rates }: SupplyBillInput, keys: RateKeys, kwh: number): Line[] {
  const unit = rates.reliefUnits?.[keys.reliefUnits];
  if (unit === undefined || exact(unit).isZero()) return [];
  return [kwhLine("relief", kwh, `-${unit}`, "relief", { monthOfUse: keys.reliefUnits })];
}

export interface Certificate {
  noticeDate: Day;
  revokedOn?: Day;
}

/** C4: the bill months that a reduction certificate covers; nothing if it was revoked before they began. */
export function certificateMonths(
  schedule: MeteringSchedule,
  { noticeDate, revokedOn }: Certificate,
  laterRatesOnFirstDay?: boolean,
): { firstMonth: Month; lastMonth: Month } | undefined {
  let firstMonth = toMonth(
    yearOf(noticeDate),
    FIRST_SURCHARGE_MONTH + rateLag(schedule.meteringDay, laterRatesOnFirstDay),
  );
  if (meteringPeriod(schedule, firstMonth).firstDay <= noticeDate) firstMonth = addMonths(firstMonth, 12);
  const yearEnd = addMonths(firstMonth, 11);
  const lastMonth = revokedOn ? earlier(yearEnd, billMonthOf(schedule, revokedOn)) : yearEnd;
  return firstMonth <= lastMonth ? { firstMonth, lastMonth } : undefined;
}
