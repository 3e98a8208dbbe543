// What forms and files say about a low-voltage contract, and how it is stored.
import { randomUUID } from "node:crypto";
import { z } from "zod";
import { insertMany } from "@/db/bulk";
import { contracts, debitAccounts, type Contract } from "@/db/schema/contracts";
import {
  contractExtras,
  contractMenus,
  gasContracts,
  monthlyMeters,
  type Extra,
  type GasContract,
} from "@/db/schema/low-voltage";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { lowVoltageMessages } from "@/lib/i18n/messages/low-voltage";
import { menuMessages } from "@/lib/i18n/messages/menus";
import { Refusal, type Problem } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import {
  accountFields,
  accountOf,
  labelled,
  labels,
  paymentProblems,
  problemsAmong,
  recordNumber,
  supplyFields,
} from "@/lib/supply/contracts/contract-fields";
import { isOnMenus, type Supply } from "@/lib/supply/contracts/load-supplies";
import { PAYMENTS_UNDER } from "@/lib/supply/contracts/save-payment";
import { addMonths, dayInMonth, later, type Day, type Month } from "@/lib/terms/calendar";
import type { SizeUnit } from "@/lib/terms/low-voltage/contract";
import { billMonthOf } from "@/lib/terms/metering-period";
import { exact, type Digits } from "@/lib/terms/money";
import { priceOn, type PricedMenu } from "./catalogue";
import { tellOfStarts } from "./tell-of-starts";

const words = lowVoltageMessages.text;

export const sizeField = field.decimal({ min: "0.1", max: 60, places: 1 });
export const methodField = labelled(PAYMENTS_UNDER["low-voltage"], labels.paymentMethod);

export const contractFields = {
  contractNumber: recordNumber,
  meteringDay: supplyFields.meteringDay,
  contractDate: supplyFields.contractDate,
  supplyStart: supplyFields.supplyStart,
  firstBillMonth: supplyFields.firstBillMonth,
  size: sizeField,
  isMonthlyMeter: field.flag,
  paymentMethod: field.optional(methodField),
  ...accountFields,
};

export type ContractFields = z.output<z.ZodObject<typeof contractFields>> & { lastSupplyDay?: Day };

export interface NewContract extends ContractFields {
  customerId: string;
  siteId: string;
  menu: PricedMenu;
  extras: readonly Extra[];
  gas?: Pick<GasContract, "gasNumber" | "kind">;
}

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

type Dates = Pick<ContractFields, "meteringDay" | "supplyStart" | "contractDate" | "firstBillMonth" | "lastSupplyDay">;

export function dateProblems(values: Dates): Problem[] {
  const { supplyStart, contractDate = supplyStart, lastSupplyDay = supplyStart } = values;
  return problemsAmong(
    [contractDate > supplyStart, "contractDate", contractCheckMessages.text((t) => t.contractAfterStart)],
    [lastSupplyDay < supplyStart, "lastSupplyDay", contractCheckMessages.text((t) => t.endBeforeStart)],
  );
}

export const dateAndPaymentProblems = (values: ContractFields): Problem[] => [
  ...dateProblems(values),
  ...paymentProblems(values),
];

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

export const contractRowOf = (values: NewContract): Omit<Contract, "id" | "createdAt"> => ({
  number: values.contractNumber,
  customerId: values.customerId,
  siteId: values.siteId,
  terms: "low-voltage",
  voltage: "low",
  sizing: null,
  meteringDay: values.meteringDay,
  contractDate: values.contractDate ?? values.supplyStart,
  supplyStart: values.supplyStart,
  lastSupplyDay: values.lastSupplyDay ?? null,
  firstBillMonth: values.firstBillMonth ?? null,
  lossCorrection: false,
  saturdayIsHoliday: false,
  paymentMethod: values.paymentMethod ?? "slip",
});

/** Stores checked contracts, and gives their ids. The caller holds `lockRegister`. */
export async function insertContracts(context: Context, checked: readonly NewContract[]): Promise<string[]> {
  const { db } = context;
  const all = checked.map((values) => ({
    values,
    contractId: randomUUID(),
    row: contractRowOf(values),
    fromMonth: firstMonthOf(values),
  }));
  await insertMany(
    db,
    contracts,
    all.map(({ contractId, row }) => ({ id: contractId, ...row })),
  );
  await insertMany(
    db,
    contractMenus,
    all.map(({ contractId, values }) => ({
      contractId,
      fromDay: values.supplyStart,
      menuId: values.menu.id,
      size: values.size,
    })),
  );
  await insertMany(
    db,
    contractExtras,
    all.flatMap(({ contractId, fromMonth, values }) =>
      values.extras.map(({ id }) => ({ contractId, extraId: id, fromMonth })),
    ),
  );
  await insertMany(
    db,
    monthlyMeters,
    all.flatMap(({ contractId, values }) => (values.isMonthlyMeter ? [{ contractId }] : [])),
  );
  await insertMany(
    db,
    gasContracts,
    all.flatMap(({ contractId, fromMonth, row, values: { gas } }) =>
      gas ? [{ contractId, fromMonth, paymentMethod: row.paymentMethod, ...gas }] : [],
    ),
  );
  await insertMany(
    db,
    debitAccounts,
    all.flatMap(({ contractId, values }) => {
      const account = accountOf(values);
      return account ? [{ contractId, ...account }] : [];
    }),
  );
  await tellOfStarts(context);
  return all.map(({ contractId }) => contractId);
}
