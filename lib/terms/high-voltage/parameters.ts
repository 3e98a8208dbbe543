// The figures of the high-voltage terms that no edition or date changes. Dated ones are in `../parameters.ts`.

/** Art. 3: the months of summer, and the hours at which each band starts and ends. */
export const SUMMER_MONTHS: readonly number[] = [7, 8, 9];
export const BAND_HOURS = { day: [8, 22], peak: [13, 16], heavy: [10, 17] } as const;
/** Art. 5, 9.2: use that is metered at another voltage counts as this percentage of itself. */
export const LOSS_CORRECTED_PERCENT = 103;
/** Art. 7: the first term after its starting month, a renewed term, and the notice that ends one. */
export const TERM_MONTHS = { first: 24, renewed: 12, notice: 3 };
/** Art. 8.1: the earlier bills whose demand counts, the age of a new supply, and the life of an agreed reduction. */
export const DEMAND_MONTHS = { lookBack: 11, newSupply: 24, reduction: 12 };
/** Art. 8.2: the basic charge is this less the power factor, in percent; with no use it is halved. */
export const POWER_FACTOR_BASE = 185;
export const NO_USE_FACTOR = "0.5";
/** Art. 10.3: the notice for a change of the inspection plan. */
export const INSPECTION_NOTICE_MONTHS = 1;
/** Art. 11.1: what multiplies the basic price of demand above the contract power. */
export const EXCESS_FACTOR = "1.5";
/** Art. 13: the most that a deposit may be, in months of expected charges. */
export const DEPOSIT_MONTHS = 3;
/** Art. 17.3: the discount in percent for each day or hour of curtailment. */
export const CURTAILMENT_PERCENT = { days: "4", hours: "0.2" };
/** Art. 18.2: the notice for a change of contract power, and the age below which removed power is settled. */
export const POWER_NOTICE_MONTHS = 2;
export const RECENT_POWER_MONTHS = 12;
/** Art. 18.3, App. 5: the notice for a cancellation, and its fee in months of basic charge. */
export const CANCELLATION_NOTICE_MONTHS = 3;
export const CANCELLATION_FEE_MONTHS = 3;
/** Art. 18.4: a price revision can be refused until this many days before it starts. */
export const REFUSAL_DAYS = 15;
/** Art. 20.1: unlawful use costs this many times the amount evaded, for at most so long where the time is unknown. */
export const UNLAWFUL_USE_MULTIPLE = 3;
export const MAX_ASSUMED_MONTHS = 6;
/** Art. 22: the notice for a termination for cause. */
export const TERMINATION_NOTICE_DAYS = 15;
