import { insertMany } from "@/db/bulk";
import {
  contractExtras,
  contractMenus,
  type Extra,
  type GasContract,
  gasContracts,
  monthlyMeters,
} from "@/db/schema/low-voltage";
import { lowVoltageMessages } from "@/lib/i18n/messages/low-voltage";
import { changesBetween } from "@/lib/platform/use-case/record-audit";
import type { TermsPart } from "@/lib/supply/contracts/store-contracts";
import type { Digits } from "@/lib/terms/money";
import type { PricedMenu } from "./catalogue";
import { firstMonthOf } from "./contract-fields";
import { notifyOfStarts } from "./notify-of-starts";

export interface LowVoltageValues {
  menu: PricedMenu;
  size: Digits;
  extras: readonly Extra[];
  isMonthlyMeter: boolean;
  gas?: Pick<GasContract, "gasNumber" | "kind">;
}

export const lowVoltagePart: TermsPart<LowVoltageValues> = {
  columnsOf: () => ({
    terms: "low-voltage",
    voltage: "low",
    sizing: null,
    lossCorrection: false,
    saturdayIsHoliday: false,
  }),
  defaultPayment: "slip",
  async insert(context, added) {
    const all = added.map(({ values, row }) => ({
      ...values,
      row,
      start: { contractId: row.id, fromMonth: firstMonthOf(row) },
    }));
    const menus = all.map(({ row, menu, size }) => ({
      contractId: row.id,
      fromDay: row.supplyStart,
      menuId: menu.id,
      size,
    }));
    const extras = all.flatMap(({ start, extras }) => extras.map(({ id }) => ({ ...start, extraId: id })));
    const meters = all.flatMap(({ row, isMonthlyMeter }) => (isMonthlyMeter ? [{ contractId: row.id }] : []));
    const gas = all.flatMap(({ start, row, gas }) =>
      gas ? [{ ...start, paymentMethod: row.paymentMethod, ...gas }] : [],
    );
    await insertMany(context.db, contractMenus, menus);
    await insertMany(context.db, contractExtras, extras);
    await insertMany(context.db, monthlyMeters, meters);
    await insertMany(context.db, gasContracts, gas);
    await notifyOfStarts(context);
  },
  describe: (after) =>
    changesBetween(
      lowVoltageMessages,
      (t) => [
        [t.title, t.menuAndSize(after.menu.name, after.size, after.menu.sizeUnit)],
        [t.meter, t.meters(after.isMonthlyMeter)],
        [t.extra, after.extras.map(({ name }) => name).join(", ")],
      ],
      { after },
    ),
};
