import type { HighVoltageBillInput } from "../../bill/input";
import type { Line } from "../../bill/lines";
import type { RateKeys } from "../../bill/needs";
import type { Missing } from "../../bill/result";
import type { Month } from "../../calendar";
import type { Period } from "../../metering-period";

/** One meter's half hours over the days billed, and what each of its Wh counts as (H1). */
export interface MeteredUse {
  wh: Int32Array;
  partsPerWh: number;
}

export interface SchemeBill {
  input: HighVoltageBillInput;
  period: Period;
  keys: RateKeys;
  /** All of the bill's, rounded. */
  kwh: number;
  meters: readonly MeteredUse[];
}

/** H25: one way of passing the cost of power on. `Agreed` is what a contract says about it. */
export interface Scheme<Agreed> {
  /** The key that it reads in each table of monthly rates. `lagged` is the bill month under C3's setting. */
  needs(bill: { billMonth: Month; lagged: Month; meteringDay: number }): Partial<RateKeys>;
  /** What else it needs and lacks. */
  lacks?(input: HighVoltageBillInput, period: Period): Missing[];
  /** Called once nothing is lacking. Each line's basis holds all that its explanation says. */
  lines(agreed: Agreed, bill: SchemeBill): Line[];
}
