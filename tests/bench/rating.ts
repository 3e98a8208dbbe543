import assert from "node:assert/strict";
import type { HighVoltageBillInput } from "@/lib/terms/bill/input";
import { linesOf } from "@/lib/terms/bill/lines";
import { ratesNeeded } from "@/lib/terms/bill/needs";
import { priceBill } from "@/lib/terms/bill/price-bill";
import { isHeld, type PricedBill } from "@/lib/terms/bill/result";
import { eachMonth } from "@/lib/terms/calendar";
import { spotPricesIn } from "@/lib/terms/high-voltage/schemes/spot";
import { meteringPeriod } from "@/lib/terms/metering-period";
import { sum } from "@/lib/terms/money";
import {
  DAYS,
  generateYear,
  priceYearWithPeer,
  siteMonthsPerSecond,
  TARIFFS,
  toHourlyKwh,
  YEAR,
  type PeerPrices,
  type Tariff,
} from "./support/peer";
import { median } from "./support/report";

const SITES = 50;
const ROUNDS = 5;

function inputsOf(tariff: Tariff, wh: Int32Array, site: number): HighVoltageBillInput[] {
  return eachMonth(`${YEAR}-02`, `${YEAR + 1}-01`).map((billMonth, index) => {
    const keys = ratesNeeded({ op: "highVoltageBill", billMonth, contract: { meteringDay: 1 } });
    return {
      op: "highVoltageBill",
      billMonth,
      contract: {
        area: "tokyo",
        voltage: "high",
        meteringDay: 1,
        supplyStart: "2020-04-01",
        sizing: "negotiated",
        contractKw: 600 + site,
        basicUnit: "1716.25",
        bands: tariff,
        energyUnits: TARIFFS[tariff],
        fuelCoefficient: "1",
      },
      rates: {
        fuelPrices: {
          [keys.fuelPrices!]: { crude: `${70_000 + 311 * index}`, lng: `${88_000 + 507 * index}`, coal: "19480" },
        },
        areaPriceMeans: { [keys.areaPriceMeans!]: `${8 + index}.4172` },
        capacityUnits: { [billMonth]: "0.62" },
        surchargeUnits: { [keys.surchargeUnits]: "3.98" },
      },
      powerFactor: "97",
      halfHours: { firstDay: DAYS[0]!, wh },
    };
  });
}

function price(input: HighVoltageBillInput): PricedBill {
  const bill = priceBill(input);
  assert(!isHeld(bill));
  return bill;
}

const peerPricesOf = (bills: PricedBill[]): PeerPrices => ({
  basicYen: Number(bills[0]!.amounts.basic),
  perKwhYen: bills.map((bill) =>
    sum(
      bill.lines.filter((line) => line.unit === "kWh" && line.kind !== "energy").map((line) => line.unitPrice!),
    ).toNumber(),
  ),
});

/** The peer does not round kWh, so its energy charge is compared with ours before rounding. */
function crossCheck(bills: PricedBill[], theirs: { energy: number[]; total: number[] }): void {
  bills.forEach((bill, month) => {
    const lines = linesOf(bill.lines, "energy");
    const energy = lines.reduce((yen, line) => yen + Number(line.basis.exactKwh) * Number(line.unitPrice), 0);
    assert(Math.abs(energy - theirs.energy[month]!) < 0.01, `The energy charges of ${bill.billMonth} differ`);
    assert(Math.abs(bill.total / theirs.total[month]! - 1) < 1e-4, `The totals of ${bill.billMonth} differ`);
  });
}

function compare(tariff: Tariff): { perSecond: number; peerPerSecond: number; ratio: number } {
  const sites = Array.from({ length: SITES }, (_, site) => {
    const wh = generateYear(site);
    const inputs = inputsOf(tariff, wh, site);
    const bills = inputs.map(price);
    const [hourlyKwh, prices] = [toHourlyKwh(wh), peerPricesOf(bills)];
    crossCheck(bills, priceYearWithPeer(tariff, hourlyKwh, prices));
    return { inputs, hourlyKwh, prices };
  });
  const siteOf = (count: number): (typeof sites)[number] => sites[count % SITES]!;
  // In turns, so that other load on the machine falls on both alike.
  const rounds = Array.from({ length: ROUNDS }, () => ({
    ours: siteMonthsPerSecond((count) => siteOf(count).inputs.map(price)),
    peer: siteMonthsPerSecond((count) => priceYearWithPeer(tariff, siteOf(count).hourlyKwh, siteOf(count).prices)),
  }));
  const perSecond = Math.round(median(rounds.map((round) => round.ours)));
  const peerPerSecond = Math.round(median(rounds.map((round) => round.peer)));
  return { perSecond, peerPerSecond, ratio: Math.round((10 * perSecond) / peerPerSecond) / 10 };
}

/** The same sites and tariff under the market-linked scheme, against the terms' own adjustments. */
function compareSchemes(): { perSecond: number; termsPerSecond: number; share: number } {
  const sen = Array.from({ length: DAYS.length * 48 }, (_, index) => 500 + ((index * 7919) % 2500));
  const underTerms = Array.from({ length: SITES }, (_, site) => inputsOf("peak", generateYear(site), site));
  const linked = underTerms.map((inputs) =>
    inputs.map((input): HighVoltageBillInput => {
      const period = meteringPeriod(input.contract, input.billMonth);
      return {
        ...input,
        contract: {
          ...input.contract,
          adjustment: { scheme: "spot", lossPercent: "3.7", floor: "6.00", cap: "25.00" },
        },
        rates: {
          ...input.rates,
          spotPrices: { firstDay: period.firstDay, sen: spotPricesIn({ firstDay: DAYS[0]!, sen }, period) },
        },
      };
    }),
  );
  const speedOf = (sites: HighVoltageBillInput[][]): number =>
    siteMonthsPerSecond((count) => sites[count % SITES]!.map(price));
  const rounds = Array.from({ length: ROUNDS }, () => [speedOf(linked), speedOf(underTerms)] as const);
  const [perSecond, termsPerSecond] = [
    Math.round(median(rounds.map(([spot]) => spot))),
    Math.round(median(rounds.map(([, terms]) => terms))),
  ];
  return { perSecond, termsPerSecond, share: Math.round((100 * perSecond) / termsPerSecond) / 100 };
}

/**
 * Full bills from half hours against the peer's pricing from hours. `ratio` is for the time-of-use tariff. The peer
 * makes a pass over the year for each band, so the two-band seasonal tariff is shown too, as a harder comparison.
 */
export function run(): object {
  const [seasonal, peak] = [compare("seasonal"), compare("peak")];
  return { ratio: peak.ratio, crossCheckedBills: 2 * SITES * 12, seasonal, peak, spot: compareSchemes() };
}
