// What forms and files say about a low-voltage contract.
import { type Contract } from "@/db/schema/contracts";
import { lowVoltageMessages } from "@/lib/i18n/messages/low-voltage";
import { menuMessages } from "@/lib/i18n/messages/menus";
import { type Problem, problemsAmong, Refusal } from "@/lib/i18n/refusal";
import { field } from "@/lib/platform/use-case/fields";
import { commonFields, labelled, labels } from "@/lib/supply/contracts/contract-fields";
import { isOnMenus, type Supply } from "@/lib/supply/contracts/load-supplies";
import { accountFields, PAYMENTS_UNDER } from "@/lib/supply/contracts/payment-fields";
import { addMonths, dayInMonth, later, type Month } from "@/lib/terms/calendar";
import type { SizeUnit } from "@/lib/terms/low-voltage/contract";
import { billMonthOf } from "@/lib/terms/metering-period";
import { exact, type Digits } from "@/lib/terms/money";
import { priceOn, type PricedMenu } from "./catalogue";

const words = lowVoltageMessages.text;

export const sizeField = field.decimal({ min: "0.1", max: 60, places: 1 });
export const methodField = labelled(PAYMENTS_UNDER["low-voltage"], labels.paymentMethod);

export const contractFields = {
  ...commonFields,
  size: sizeField,
  isMonthlyMeter: field.flag,
  paymentMethod: field.optional(methodField),
  ...accountFields,
};

export function requireMenus(supply: Supply): void {
  if (!isOnMenus(supply)) throw new Refusal(words((t) => t.lowVoltageOnly));
}

/** From here up, supply is at high voltage. */
const LOW_VOLTAGE_LIMIT = 50;

export function sizeProblems(sizeUnit: SizeUnit, digits: Digits): Problem[] {
  const size = exact(digits);
  const fits =
    sizeUnit === "A" ? size.mod(5).isZero() : size.lt(LOW_VOLTAGE_LIMIT) && (sizeUnit === "kW" || size.gte(1));
  return problemsAmong([!fits, "size", words((t) => t.sizeRange[sizeUnit])]);
}

type Dates = Pick<Contract, "meteringDay" | "supplyStart"> & { firstBillMonth?: Month | null };

export const firstMonthOf = ({ meteringDay, supplyStart, firstBillMonth }: Dates): Month =>
  firstBillMonth ?? billMonthOf({ meteringDay }, supplyStart);

/** A contract that is moved in needs prices only from its first period here. */
export function menuProblems(values: Dates & { size: Digits }, menu: PricedMenu, menuField: string): Problem[] {
  const firstDay = later(values.supplyStart, dayInMonth(addMonths(firstMonthOf(values), -1), values.meteringDay));
  return [
    ...sizeProblems(menu.sizeUnit, values.size),
    ...problemsAmong([
      !priceOn(menu, firstDay),
      menuField,
      menuMessages.text((t) => t.noPricesOn(menu.name, firstDay)),
    ]),
  ];
}
