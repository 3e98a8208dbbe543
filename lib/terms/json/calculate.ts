import { z } from "zod";
import { AREAS } from "../areas";
import { priceBill } from "../bill/price-bill";
import { cancellation, END_GROUNDS } from "../high-voltage/cancellation";
import { SIZINGS } from "../high-voltage/contract";
import { fuelUnit } from "../high-voltage/fuel-unit";
import { interestBase, lateInterest } from "../high-voltage/late-interest";
import { powerChange } from "../high-voltage/power-change";
import { businessDayFrom } from "../holidays";
import type { Period } from "../metering-period";
import { TAX_RATES, valueOn } from "../parameters";
import { highVoltage } from "./bill-schemas";
import { periodFigures } from "./charge-schema";
import { billInput } from "./codec";
import * as field from "./fields";
import { day, flag, kw, percent, price, whole, yen } from "./fields";

const request = {
  noticeDate: day,
  contract: z.object({
    ...field.schedule,
    sizing: z.enum(SIZINGS),
    initialKw: kw.optional(),
    powerChanges: z
      .array(z.object({ date: day, deltaKw: whole(-field.MOST_KW, field.MOST_KW) }))
      .refine((all) => all.every((each, index) => (all[index - 1]?.date ?? "") <= each.date), "must be oldest first")
      .optional(),
  }),
  periods: z.array(z.object({ ...periodFigures, basicUnit: price })),
};

const lateInterestCase = z.strictObject({
  op: z.literal("lateInterest"),
  notifiedDueDate: day,
  total: yen,
  tax: yen,
  surcharge: yen,
  payments: z.array(z.object({ date: day, amount: yen })),
  taxRate: percent.optional(),
  statutoryRate: percent.optional(),
  nationalHolidays: field.nationalHolidays,
});

const calcInput = z.discriminatedUnion("op", [
  ...billInput.options,
  z.strictObject({
    op: z.literal("cancellation"),
    ...request,
    wishedLastDay: day.optional(),
    agreedLastDay: day.optional(),
    ground: z.enum(END_GROUNDS).optional(),
    waived: flag,
    installmentBalance: yen.optional(),
    taxRate: percent.optional(),
  }),
  z.strictObject({ op: z.literal("powerChange"), ...request, wishedDate: day, agreedDate: day.optional(), newKw: kw }),
  lateInterestCase,
  z.strictObject({
    op: z.literal("fuelUnit"),
    area: z.enum(AREAS),
    voltage: highVoltage,
    prices: field.fuelPrices,
    coefficient: field.ratio.optional(),
  }),
]);

function interestOf(input: z.output<typeof lateInterestCase>): object {
  const dueDate = businessDayFrom(input.notifiedDueDate, input.nationalHolidays);
  return lateInterest({
    dueDate,
    base: interestBase({ ...input, taxRate: input.taxRate ?? valueOn(TAX_RATES, dueDate) }),
    amountDue: input.total,
    payments: input.payments,
    statutoryRates: input.statutoryRate === undefined ? undefined : [{ from: dueDate, value: input.statutoryRate }],
  });
}

const heldIfMissing = (result: { lacksHistory: Period[] }): object =>
  result.lacksHistory.length ? { held: "periods", ...result } : result;

function run(input: z.output<typeof calcInput>): object {
  switch (input.op) {
    case "cancellation":
      return heldIfMissing(cancellation(input));
    case "powerChange":
      return heldIfMissing(powerChange(input));
    case "lateInterest":
      return interestOf(input);
    case "fuelUnit":
      return fuelUnit(input);
    default:
      return priceBill(input);
  }
}

/** One case of `calc`. Each problem starts with the field at fault. */
export function calculate(json: unknown): { result: object } | { problems: string[] } {
  const parsed = calcInput.safeParse(json);
  if (!parsed.success)
    return { problems: parsed.error.issues.map(({ path, message }) => `${path.join(".") || "input"}: ${message}`) };
  try {
    return { result: run(parsed.data) };
  } catch (error) {
    if (error instanceof RangeError) return { problems: [error.message] };
    throw error;
  }
}
