import { expect, it } from "vitest";
import { madeUpReadings } from "@/lib/cli/demo/load-shapes";
import { ratesNeeded } from "@/lib/terms/bill/needs";
import { priceBill } from "@/lib/terms/bill/price-bill";
import { countDays, eachDay, eachMonth } from "@/lib/terms/calendar";
import { doubtsOf } from "@/lib/terms/insight/doubts";
import { meteringPeriod } from "@/lib/terms/metering-period";

// Drafts are made of the demo's load shapes, which follow seasons, weekends and school holidays.
const SHAPES = ["factory", "plant", "office", "store", "school", "hospital"];
const MONTHS = eachMonth("2024-05", "2026-04");
const rates = (billMonth) => {
  const keys = ratesNeeded({ op: "highVoltageBill", billMonth, contract: { meteringDay: 1 } });
  const fuel = { crude: "50000", lng: "65000", coal: "22000" };
  return {
    fuelPrices: { [keys.fuelPrices!]: fuel },
    areaPriceMeans: { [keys.areaPriceMeans!]: "7" },
    capacityUnits: { [billMonth]: "0" },
    surchargeUnits: { [keys.surchargeUnits]: "3.98" },
  };
};

function draft(shape, billMonth, { scale = (wh, _) => wh, contract = {}, ...more } = {}) {
  const { firstDay, lastDay } = meteringPeriod({ meteringDay: 1 }, billMonth);
  const wh = eachDay(firstDay, lastDay)
    .flatMap((day) => madeUpReadings(shape, { shape, peakKw: 600 }, day))
    .map((kwh, index) => scale(Number(kwh) * 1000, index));
  const terms = {
    area: "tokyo",
    voltage: "high",
    meteringDay: 1,
    supplyStart: "2024-04-01",
    sizing: "negotiated",
    contractKw: 600,
    basicUnit: "1500",
    bands: "flat",
    energyUnits: { all: "20" },
    fuelCoefficient: "1",
  };
  const input = {
    op: "highVoltageBill",
    billMonth,
    contract: { ...terms, ...contract },
    rates: rates(billMonth),
    powerFactor: "96",
    halfHours: { firstDay, wh: Int32Array.from(wh) },
    ...more,
  };
  return { input, bill: priceBill(input) };
}

const LIVES = Object.fromEntries(SHAPES.map((shape) => [shape, MONTHS.map((month) => draft(shape, month))]));

function kindsOf(shape, index, changes?) {
  const { input, bill } = changes ? draft(shape, MONTHS[index], changes) : LIVES[shape][index];
  const before = LIVES[shape].slice(Math.max(0, index - 12), index).map((each) => each.bill);
  const past = before.map(({ billMonth, kwh, firstDay, lastDay, maxDemandKw }) => ({
    billMonth,
    maxDemandKw,
    kwhPerDay: kwh / countDays(firstDay, lastDay),
  }));
  return doubtsOf(input, bill, { past, lastBill: before.at(-1), usualPrices: { basicUnit: 1700, energyUnit: 18 } }).map(
    (doubt) => doubt.kind,
  );
}

it("doubts at most one sound bill in 40", () => {
  const doubted = SHAPES.flatMap((shape) =>
    MONTHS.flatMap((month, index) => (kindsOf(shape, index).length ? `${shape} ${month}` : [])),
  );
  expect(doubted.length, doubted.join()).toBeLessThanOrEqual((SHAPES.length * MONTHS.length) / 40);
});

it.each([
  ["kW read as kWh", { scale: (wh) => wh * 2 }, "use"],
  ["a decimal slipped up", { scale: (wh) => wh * 10 }, "use"],
  ["a decimal slipped down", { scale: (wh) => wh / 10 }, "use"],
  ["one spike", { scale: (wh, index) => (index === 700 ? 900_000 : wh) }, "spike"],
  ["a running site at zero", { scale: () => 0 }, "noUse"],
  ["a power factor of 9.6", { powerFactor: "9.6" }, "powerFactor"],
  ["a basic price of 15", { contract: { basicUnit: "15" } }, "basicUnit"],
  ["an energy price of 200", { contract: { energyUnits: { all: "200" } } }, "energyUnit"],
  ["ten times the contract power", { contract: { contractKw: 6000 } }, "contractKw"],
])("doubts %s in every season", (_, changes, kind) => {
  for (const shape of ["factory", "office"])
    for (const index of [12, 15, 18, 21]) expect(kindsOf(shape, index, changes), `${shape} ${index}`).toContain(kind);
});

it("holds a first bill against other contracts and its own contract power", () => {
  expect(kindsOf("factory", 0, { contract: { basicUnit: "16.50", contractKw: 6000 } })).toEqual([
    "oversized",
    "basicUnit",
  ]);
  expect(kindsOf("factory", 0, { scale: (wh) => wh * 10 })).toEqual(["demand"]);
});
