// Rules that a contract's dated prices and its dated power have in common.
import { contractPowers, contractPrices, type ContractPower } from "@/db/schema/contracts";
import { backupSupplies, reserveSupplies } from "@/db/schema/standby";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { type Problem, problemsAmong } from "@/lib/i18n/refusal";
import { addMonths, type Day, dayInMonth, later, monthOf } from "@/lib/terms/calendar";
import { isMeteringDay, meteringDayOnOrAfter, meteringPeriod } from "@/lib/terms/metering-period";
import type { BillMonths } from "./change-contract";
import { firstBillMonthFrom, type Supply } from "./load-supplies";

const words = contractCheckMessages.text;

/** A high-voltage contract's terms that start with a period. */
export const DATED_TABLES = [contractPrices, contractPowers, reserveSupplies, backupSupplies];

type PowerRow = Pick<ContractPower, "fromDay" | "kind">;

export function startProblems({ dates }: Supply, fromDay: Day, { anyDay = false } = {}): Problem[] {
  const isOutside = fromDay < dates.supplyStart || fromDay > (dates.lastSupplyDay ?? fromDay);
  // The usual day serves even in a month whose reading was moved.
  const opensPeriod =
    fromDay === dates.supplyStart ||
    isMeteringDay(dates, fromDay) ||
    fromDay === dayInMonth(monthOf(fromDay), dates.meteringDay);
  return problemsAmong(
    [isOutside, "fromDay", words((t) => t.outsideSupply)],
    [
      !isOutside && !opensPeriod && !anyDay,
      "fromDay",
      words((t) => t.notMeteringDay(meteringDayOnOrAfter(dates, fromDay))),
    ],
  );
}

/** H3. `others` are the contract's other rows. */
export function powerProblems(supply: Supply, { fromDay, kind }: PowerRow, others: readonly PowerRow[]): Problem[] {
  const isNegotiated =
    supply.contract.sizing === "negotiated" || others.some((row) => row.kind === "negotiated" && row.fromDay < fromDay);
  return [
    ...startProblems(supply, fromDay, { anyDay: kind === "equipment-increase" }),
    ...problemsAmong(
      [isNegotiated && kind !== "negotiated", "kind", words((t) => t.onlyActualDemand)],
      [!isNegotiated && fromDay === supply.dates.supplyStart, "fromDay", words((t) => t.notAtStart)],
    ),
  ];
}

/** The bill months that a row serves, until the next of `rows` takes over. */
export function monthsServed(supply: Supply, fromDay: Day, rows: readonly { fromDay: Day }[]): BillMonths {
  const [next] = rows
    .map((row) => row.fromDay)
    .filter((day) => day > fromDay)
    .sort();
  return {
    firstMonth: firstBillMonthFrom(supply, fromDay),
    lastMonth: next && addMonths(firstBillMonthFrom(supply, next), -1),
  };
}

/** An equipment increase only adds a layer for estimates, so it reaches no bill. */
export function monthsPowered(
  supply: Supply,
  changed: readonly PowerRow[],
  rows: readonly PowerRow[],
): BillMonths | undefined {
  const priced = changed.find((row) => row.kind !== "equipment-increase");
  return (
    priced &&
    monthsServed(
      supply,
      priced.fromDay,
      rows.filter((row) => row.kind === "negotiated"),
    )
  );
}

/** The first day of the first period that a row dated `fromDay` serves. */
export const servedFrom = (supply: Supply, fromDay: Day): Day =>
  later(meteringPeriod(supply.dates, firstBillMonthFrom(supply, fromDay)).firstDay, supply.dates.supplyStart);
