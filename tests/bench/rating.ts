import assert from "node:assert/strict";
import { chunksOf } from "@/lib/platform/use-case/chunks";
import { AREAS } from "@/lib/terms/areas";
import type { HighVoltageBillInput } from "@/lib/terms/bill/input";
import { linesOf } from "@/lib/terms/bill/lines";
import { pastDemandMonths, ratesNeeded } from "@/lib/terms/bill/needs";
import { priceBill } from "@/lib/terms/bill/price-bill";
import { isHeld, type PricedBill } from "@/lib/terms/bill/result";
import { eachMonth } from "@/lib/terms/calendar";
import type { HighVoltageContract } from "@/lib/terms/high-voltage/contract";
import { spotPricesIn } from "@/lib/terms/high-voltage/schemes/spot";
import { meteringPeriod } from "@/lib/terms/metering-period";
import { exact, sum } from "@/lib/terms/money";
import { withFields } from "@/lib/terms/with-fields";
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

/** With more unit prices among them than the engine remembers. */
const SITES = 900;
const ROUNDS = 5;

const plusSen = (yen: string, sen: number): string => exact(sen).div(100).plus(yen).toFixed(2);

/** Each site has its own prices. Four in five are sized by demand, as in `run`. */
function contractOf(tariff: Tariff, site: number): HighVoltageContract {
  const units = Object.entries(TARIFFS[tariff]);
  return {
    area: AREAS[site % AREAS.length]!,
    voltage: "high",
    meteringDay: 1,
    supplyStart: "2020-04-01",
    basicUnit: plusSen("1400", site * 71),
    bands: tariff,
    energyUnits: Object.fromEntries(
      units.map(([band, yen], index) => [band, plusSen(yen, ((site * (37 + 6 * index)) % 1201) - 400)]),
    ),
    fuelCoefficient: plusSen("0.5", 5 * (site % 11)),
    ...(site % 5 === 0 ? { sizing: "negotiated", contractKw: 600 + site } : { sizing: "actual-demand" }),
  };
}

function inputsOf(tariff: Tariff, wh: Int32Array, site: number): HighVoltageBillInput[] {
  const contract = contractOf(tariff, site);
  return eachMonth(`${YEAR}-02`, `${YEAR + 1}-01`).map((billMonth, index) => {
    const keys = ratesNeeded({ op: "highVoltageBill", billMonth, contract });
    const pastMonths = pastDemandMonths(contract, billMonth);
    return {
      op: "highVoltageBill",
      billMonth,
      contract,
      rates: {
        fuelPrices: {
          [keys.fuelPrices!]: { crude: `${70_000 + 311 * index}`, lng: `${88_000 + 507 * index}`, coal: "19480" },
        },
        areaPriceMeans: { [keys.areaPriceMeans!]: `${8 + index}.${4172 + 531 * (site % AREAS.length)}` },
        capacityUnits: { [billMonth]: "0.62" },
        surchargeUnits: { [keys.surchargeUnits]: "3.98" },
      },
      powerFactor: String(80 + ((site + 5 * index) % 21)),
      pastDemand: Object.fromEntries(pastMonths.map((month, age) => [month, 540 + ((site + 7 * age) % 90)])),
      halfHours: { firstDay: DAYS[0]!, wh },
    };
  });
}

function price(input: HighVoltageBillInput): PricedBill {
  const bill = priceBill(input);
  assert(!isHeld(bill));
  return bill;
}

/** As a month's run meets them: one month for every site and then the next, so no site's prices are still at hand. */
const inRunOrder = (sites: readonly HighVoltageBillInput[][]): HighVoltageBillInput[][] =>
  chunksOf(
    sites[0]!.flatMap((_, month) => sites.map((months) => months[month]!)),
    12,
  );

const speedOf = (dozens: readonly HighVoltageBillInput[][]): number =>
  siteMonthsPerSecond((count) => dozens[count % dozens.length]!.map(price));

const peerPricesOf = ({ area, energyUnits }: HighVoltageContract, bills: PricedBill[]): PeerPrices => ({
  area,
  energyUnits,
  basicYen: bills.map((bill) => Number(bill.amounts.basic)),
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
    const [hourlyKwh, prices] = [toHourlyKwh(wh), peerPricesOf(inputs[0]!.contract, bills)];
    crossCheck(bills, priceYearWithPeer(tariff, hourlyKwh, prices));
    return { inputs, hourlyKwh, prices };
  });
  const siteOf = (count: number): (typeof sites)[number] => sites[count % SITES]!;
  const inputs = inRunOrder(sites.map((site) => site.inputs));
  // In turns, so that other load on the machine falls on both alike.
  const rounds = Array.from({ length: ROUNDS }, () => ({
    ours: speedOf(inputs),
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
      const adjustment = { scheme: "spot", lossPercent: "3.7", floor: "6.00", cap: "25.00" } as const;
      const spotPrices = { firstDay: period.firstDay, sen: spotPricesIn({ firstDay: DAYS[0]!, sen }, period) };
      return {
        ...input,
        contract: withFields(input.contract, { adjustment }),
        rates: withFields(input.rates, { spotPrices }),
      };
    }),
  );
  const [spotInputs, termsInputs] = [inRunOrder(linked), inRunOrder(underTerms)];
  const rounds = Array.from({ length: ROUNDS }, () => [speedOf(spotInputs), speedOf(termsInputs)] as const);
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
