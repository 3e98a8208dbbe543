import { kwhLine } from "@/lib/terms/bill/kwh-line";
import { addMonths } from "@/lib/terms/calendar";
import { type FuelUnit, fuelUnit } from "@/lib/terms/high-voltage/fuel-unit";
import { marketUnit } from "@/lib/terms/high-voltage/unit-prices";
import { known } from "@/lib/terms/known";
import { MARKET_THRESHOLDS, valueOn } from "@/lib/terms/parameters";
import { createMemory } from "@/lib/terms/remember";
import type { Scheme } from "./scheme";

export interface TermsAdjustment {
  scheme: "terms";
}

/** H7: from the first of the three months of fuel prices to the bill month that they serve. */
export const FUEL_LAG_MONTHS = 5;

const rememberedFuel = createMemory<FuelUnit>();
const rememberedMarket = createMemory<ReturnType<typeof marketUnit>>();

/** H7 and H8: the fuel and market adjustments of the terms. */
export const termsScheme: Scheme<TermsAdjustment> = {
  needs: ({ billMonth, lagged, meteringDay }) => ({
    fuelPrices: addMonths(lagged, -FUEL_LAG_MONTHS),
    areaPriceMeans: meteringDay === 1 ? addMonths(billMonth, -1) : billMonth,
  }),

  lines(_, { input: { billMonth, rates, contract }, keys, kwh }) {
    const { area, voltage, fuelCoefficient: coefficient } = contract;
    const firstMonth = known(keys.fuelPrices);
    const prices = known(rates.fuelPrices?.[firstMonth]);
    const fuel = rememberedFuel(`${area} ${voltage} ${coefficient} ${prices.crude} ${prices.lng} ${prices.coal}`, () =>
      fuelUnit({ area, voltage, prices, coefficient }),
    );
    const month = known(keys.areaPriceMeans);
    const mean = known(rates.areaPriceMeans?.[month]);
    const { refundBelow, chargeFrom } = rates.marketThresholds ?? valueOn(MARKET_THRESHOLDS[area], billMonth);
    const market = rememberedMarket(`${mean} ${refundBelow} ${chargeFrom}`, () =>
      marketUnit(mean, { refundBelow, chargeFrom }),
    );
    return [
      kwhLine("fuel", kwh, fuel.unit, "app.2", { firstMonth, prices: fuel.prices, coefficient, parts: fuel.parts }),
      kwhLine("market", kwh, market.unit, "app.3", { area, month, price: market.price, refundBelow, chargeFrom }),
    ];
  },
};
