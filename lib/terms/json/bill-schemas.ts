import { z } from "zod";
import { RULES_VERSION } from "@/lib/terms/bill/input";
import { type Digits, exact } from "@/lib/terms/money";
import { AREAS } from "../areas";
import { AGREED_SUBJECTS } from "../bill/input";
import { isDay } from "../calendar";
import { TERMS } from "../editions";
import { GAP } from "../half-hours";
import { BACKUP_CONDITIONS, BAND_SCHEMES, BANDS, SIZINGS } from "../high-voltage/contract";
import { SIZE_UNITS } from "../low-voltage/contract";
import { charge } from "./charge-schema";
import * as field from "./fields";
import { count, day, digits, flag, kw, month, percent, price, ratio, whole, yen } from "./fields";
import { series, spotPrices } from "./series";

const rates = z.strictObject({
  fuelPrices: z.record(month, field.fuelPrices).optional(),
  areaPriceMeans: z.record(month, digits).optional(),
  capacityUnits: z.record(month, digits).optional(),
  adjustmentUnits: z.record(month, digits).optional(),
  surchargeUnits: z.record(z.string().regex(/^\d{4}$/), price).optional(),
  reliefUnits: z.record(month, price).optional(),
  marketThresholds: z.object({ refundBelow: price, chargeFrom: price }).optional(),
  spotPrices: spotPrices.optional(),
});

const agreed = z.object({
  subject: z.enum(AGREED_SUBJECTS),
  reason: z.string(),
  month: month.optional(),
  firstDay: day.optional(),
  lastDay: day.optional(),
});

const common = {
  billMonth: month,
  rulesVersion: z.literal([1, RULES_VERSION]).optional(),
  taxRate: percent.optional(),
  charges: z.array(charge).optional(),
};
const supply = {
  ...common,
  rates: rates.default({}),
  laterRatesOnFirstDay: flag,
  nationalHolidays: field.nationalHolidays,
  agreed: z.array(agreed).optional(),
};

export const highVoltage = z.enum(["high", "extra-high"]);

const bounded = (most: number, places: number): z.ZodType<Digits> =>
  price.refine(
    (value) => exact(value).lte(most) && exact(value).decimalPlaces() <= places,
    `must be from 0 to ${most}, with at most ${places} decimals`,
  );

const adjustment = z.discriminatedUnion("scheme", [
  z.strictObject({ scheme: z.literal("terms") }),
  z.strictObject({ scheme: z.literal("table"), table: z.string().optional() }),
  z
    .strictObject({
      scheme: z.literal("spot"),
      lossPercent: bounded(50, 4),
      floor: field.orMissing(bounded(9999, 2)),
      cap: field.orMissing(bounded(9999, 2)),
    })
    .refine(({ floor, cap }) => floor === undefined || cap === undefined || exact(floor).lte(cap), {
      path: ["cap"],
      error: "must not be below the floor",
    }),
]);

const highVoltageContract = z
  .strictObject({
    ...field.schedule,
    area: z.enum(AREAS),
    voltage: highVoltage,
    lastSupplyDay: day.optional(),
    sizing: z.enum(SIZINGS),
    contractKw: kw.optional(),
    agreedReduction: z.object({ fromMonth: month, kw }).optional(),
    basicUnit: price,
    bands: z.enum(BAND_SCHEMES),
    energyUnits: z.partialRecord(z.enum(Object.values(BANDS).flat()), price),
    saturdayIsHoliday: flag,
    fuelCoefficient: ratio.default("1"),
    adjustment: adjustment.optional(),
    lossCorrection: flag,
    paperBill: flag,
    surchargeReduction: ratio.optional(),
    reserve: z.strictObject({ basicUnit: price, kw: kw.optional(), lossCorrection: flag }).optional(),
    backup: z
      .strictObject({
        kw,
        basicUnit: price,
        idleFactor: ratio,
        energyUnits: z.record(z.enum(BACKUP_CONDITIONS), price),
        ownMeter: flag,
      })
      .optional(),
  })
  .refine((contract) => contract.sizing !== "negotiated" || contract.contractKw !== undefined, {
    path: ["contractKw"],
    error: "a negotiated contract needs it",
  });

const clockTime = z
  .string()
  .refine(
    (text) => isDay(text.slice(0, 10)) && /^T(([01]\d|2[0-3]):[0-5]\d|24:00)$/.test(text.slice(10)),
    "must be a Japanese local time, as YYYY-MM-DDTHH:MM",
  );
const backupWindow = z
  .object({ from: clockTime, to: clockTime, condition: z.enum(BACKUP_CONDITIONS) })
  .refine((window) => window.from < window.to, { path: ["to"], error: "must be after from" });

const curtailment = z.object({ days: count, hours: price.transform(Number), customerAtFault: flag });

const deferred = { item: z.enum(["energy", "market"]), parts: whole(1, 120) };

export const highVoltageBill = z.strictObject({
  op: z.literal("highVoltageBill"),
  ...supply,
  contract: highVoltageContract,
  halfHours: series(GAP).prefault({}),
  reserveHalfHours: series(0).optional(),
  backupHalfHours: series(GAP).optional(),
  powerFactor: field.orMissing(percent),
  pastDemand: z.record(month, count).optional(),
  backupWindows: z.array(backupWindow).optional(),
  backupIdleBefore: flag,
  curtailment: curtailment.optional(),
  reserveCurtailment: curtailment.optional(),
  carriedCurtailments: z
    .array(curtailment.extend({ billMonth: month, supply: z.enum(["main", "reserve"]), combinedKw: kw, basic: price }))
    .optional(),
  gridHolidays: z.array(z.string().refine((text) => isDay(`2024-${text}`), "must be MM-DD")).optional(),
  deferral: z.union([z.object({ ...deferred, yen }), z.object({ ...deferred, percent })]).optional(),
});

const tiers = z
  .array(z.object({ upTo: field.orMissing(kw), unit: price }))
  .refine(
    (all) => all.every(({ upTo }, index) => (upTo ?? Infinity) > (index ? (all[index - 1]?.upTo ?? Infinity) : 0)),
    "must rise, and only the last may have no upTo",
  );

const timeBand = z.object({
  name: z.string(),
  unit: price,
  from: whole(0, 47).optional(),
  to: whole(0, 48).optional(),
  days: z.enum(["weekday", "holiday"]).optional(),
  season: z.enum(["summer", "other"]).optional(),
});

const menu = {
  menuName: z.string().optional(),
  sizeUnit: z.enum(SIZE_UNITS),
  size: price,
  basicUnit: price,
  tiers: tiers.optional(),
  timeBands: z.array(timeBand).max(48).optional(),
  unitTable: z.string().optional(),
};

const name = z.string().optional();

export const lowVoltageBill = z.strictObject({
  op: z.literal("lowVoltageBill"),
  ...supply,
  contract: z.strictObject({
    ...field.schedule,
    ...menu,
    cancellationDate: day.optional(),
    changes: z
      .array(z.strictObject({ ...menu, from: day }))
      .refine((all) => all.every((each, index) => (all[index - 1]?.from ?? "") < each.from), "must be oldest first")
      .optional(),
    addOns: z.array(z.union([z.object({ name, percent }), z.object({ name, yen })])).optional(),
    optionFees: z.array(z.object({ name: z.string(), yen })).optional(),
    surchargeReduction: ratio.optional(),
  }),
  kwh: field.orMissing(price),
  halfHours: series(GAP).optional(),
  readingDay: day.optional(),
  gasDueDate: day.optional(),
});

export const chargesBill = z.strictObject({
  op: z.literal("chargesBill"),
  ...common,
  terms: z.enum(TERMS),
  date: day,
  charges: z.array(charge),
});
