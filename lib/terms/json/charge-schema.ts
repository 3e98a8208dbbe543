import { z } from "zod";
import { STANDBY_KINDS } from "@/lib/terms/high-voltage/contract";
import { MAX_ASSUMED_MONTHS } from "@/lib/terms/high-voltage/parameters";
import { PASSED_ON_KINDS, type Charge } from "../bill/charges";
import { EDITION_IDS } from "../editions";
import { count, day, digits, flag, kw, month, percent, period, price, signedYen, whole, yen } from "./fields";

const segment = z.object({ ...period, days: count, edition: z.enum(EDITION_IDS), percent, daysInYear: count });

const lateInterest = z.object({
  dueDate: day,
  base: signedYen,
  amountDue: signedYen,
  payments: z.array(z.object({ date: day, amount: yen, segments: z.array(segment), interest: yen })),
  interest: yen,
});

const cancellationFee = z.object({
  termFirstDay: day,
  contractKw: kw,
  basicUnit: price,
  fee: yen,
  feeTax: yen,
  taxRate: percent,
});

export const periodFigures = {
  ...period,
  contractKw: kw,
  basic: digits,
  energy: digits,
  standby: digits.optional(),
  followingReserve: digits.optional(),
  isForecast: flag,
};

const settlement = z.object({
  cause: z.enum(["reduction", "cancellation"]),
  supply: z.enum(STANDBY_KINDS).optional(),
  young: z.array(z.object({ since: day, kw, removedOn: day })),
  isWholePower: flag,
  periods: z.array(
    z.object({ ...periodFigures, youngKw: count, mainAmount: digits, standbyAmount: digits.optional() }),
  ),
  billed: digits,
  forecast: digits,
  amountYen: yen,
});

const note = z.string().optional();

// Not strict, since a stored charge may carry the caller's own fields, which change no amount.
export const charge: z.ZodType<Charge> = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("paperCopy"), billMonth: month.optional(), copies: whole(1, 1000).optional() }),
  z.object({ kind: z.literal("lateInterest"), billMonth: month.optional(), working: lateInterest }),
  z.object({ kind: z.literal("cancellationFee"), working: cancellationFee }),
  z.object({ kind: z.literal("settlement"), working: settlement }),
  z.object({ kind: z.literal("withdrawal"), contractKw: kw, basicUnit: price }),
  z.object({
    kind: z.literal("unlawfulUse"),
    evadedYen: yen,
    assumedMonths: whole(1, MAX_ASSUMED_MONTHS).optional(),
    note,
  }),
  z.object({ kind: z.enum(PASSED_ON_KINDS), amountYen: signedYen, note }),
  z.object({
    kind: z.literal("installment"),
    originMonth: month,
    parts: count,
    isBalance: flag,
    part: count,
    // After a correction, a part can give back what was billed too much.
    amountYen: signedYen,
    taxYen: signedYen,
    leftYen: signedYen,
  }),
  z.object({ kind: z.enum(["gas", "gasLateSurcharge"]), month, amountYen: signedYen }),
]);
