import { qualified } from "@/lib/formats/explain/explanation";
import { formats } from "@/lib/i18n/format";
import { billMessages } from "@/lib/i18n/messages/bills";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { standbyLineMessages } from "@/lib/i18n/messages/standby-lines";
import { supplyLineMessages } from "@/lib/i18n/messages/supply-lines";
import { termsMessages } from "@/lib/i18n/messages/terms";
import type { HighVoltageBillInput } from "@/lib/terms/bill/input";
import { bandsOf } from "@/lib/terms/high-voltage/bands";
import { type Band } from "@/lib/terms/high-voltage/contract";
import {
  contractPower,
  NEGOTIATED_FROM_KW,
  negotiatedKw,
  pastDemandMonths,
} from "@/lib/terms/high-voltage/contract-power";
import { CURTAILMENT_PERCENT, DEMAND_MONTHS, NO_USE_FACTOR } from "@/lib/terms/high-voltage/parameters";
import { metersOf } from "@/lib/terms/high-voltage/price-bill";
import { known } from "@/lib/terms/known";
import { type Digits } from "@/lib/terms/money";
import { openBackup } from "./backup-lines";
import { Book } from "./book";
import { cutAtSen, formulaOf, max, min, rounded, sum, sumIf, when, type Formula } from "./formula";
import { addExcessLine, demandOf, type LiveMeter, openMeter, openShared, type Shared } from "./supply-parts";

/** H3: the agreed power, or what actual demand looks back on. */
function openPower({ book, input }: Shared): { threshold: Formula; withDemand(demandKw: Formula): Formula } {
  const { contract, billMonth, pastDemand } = input;
  const label = recordMessages[book.locale].contractKw;
  if (contract.sizing === "negotiated") {
    const kw = book.contract.input(label, negotiatedKw(contract), "kW");
    return { threshold: kw, withDemand: () => kw };
  }
  const past = pastDemandMonths(contract, billMonth).map((month) =>
    book.outside.input(book.words.pastDemand(month), known(pastDemand?.[month]), "kW"),
  );
  // With no demand at all, the engine's answer is the agreed value for as long as that counts.
  const { source, contractKw } = contractPower(contract, billMonth, () => 0);
  const least = source.by === "agreedReduction" ? book.contract.input(book.words.agreedKw, contractKw, "kW") : 1;
  return {
    threshold: max(0, ...past.slice(-DEMAND_MONTHS.lookBack)),
    withDemand: (demandKw) => book.working.step(label, max(least, demandKw, ...past), "kW"),
  };
}

function addEnergyLines(
  { book, input, bands }: Shared,
  kind: "energy" | "reserveEnergy",
  prices: ReadonlyMap<Band, Formula>,
  kwhIn: (bandNumber: number) => Formula,
): void {
  const { locale } = book;
  const name = kind === "energy" ? supplyLineMessages[locale].energy : standbyLineMessages[locale].reserveEnergy;
  bandsOf(input.contract.bands).forEach((band, index) => {
    const unitPrice = prices.get(band);
    if (!unitPrice || !bands.cells.some(({ value }) => value.eq(index + 1))) return;
    const label = qualified(locale, name, band !== "all" && termsMessages[locale].bands[band]);
    book.addKwhLine({
      kind,
      label,
      unitPrice,
      quantity: rounded(kwhIn(index + 1)),
      matches: ({ basis }) => "band" in basis && basis.band === band,
    });
  });
}

/** H13: this bill's curtailments, and those carried from the month before. */
function addCurtailmentLines({ book, input }: Shared, ownKw: Formula): void {
  const { words, locale } = book;
  const given = [
    ...(input.curtailment ? [{ ...input.curtailment, supply: "main" as const }] : []),
    ...(input.reserveCurtailment ? [{ ...input.reserveCurtailment, supply: "reserve" as const }] : []),
    ...(input.carriedCurtailments ?? []),
  ];
  for (const each of given.filter(({ customerAtFault }) => !customerAtFault)) {
    const carried = "billMonth" in each ? each : undefined;
    const isMain = each.supply === "main";
    const label = qualified(
      locale,
      supplyLineMessages[locale].curtailment,
      !isMain && termsMessages[locale].supplies.reserve,
      carried && formats[locale].billMonth(carried.billMonth),
    );
    const fact = (value: number | Digits, unit: string, name = unit): Formula =>
      book.outside.input(`${label}: ${name}`, value, unit);
    const byHours = fact(each.hours, words.hours).times(CURTAILMENT_PERCENT.hours);
    const byDays = fact(each.days, words.days).times(CURTAILMENT_PERCENT.days);
    const kw = carried ? fact(carried.combinedKw, "kW", words.combinedKw) : ownKw;
    const percent = book.working.step(
      `${label}: ${words.curtailedPercent}`,
      min(100, when(formulaOf(NEGOTIATED_FROM_KW).above(kw), byDays, byHours)),
      "%",
    );
    const basics = book.amountsOf((kind) =>
      isMain ? kind === "basic" || kind === "backupBasic" : kind === "reserveBasic",
    );
    book.addLine({
      kind: isMain ? "curtailment" : "reserveCurtailment",
      label,
      matches: ({ basis }) => ("billMonth" in basis ? basis.billMonth : undefined) === carried?.billMonth,
      quantity: carried ? fact(carried.basic, words.yen, supplyLineMessages[locale].basic) : sum(...basics),
      unit: words.yen,
      amount: (basic) => cutAtSen(basic.times(percent).over(100)).negated(),
    });
  }
}

/** H1 to H13. Gives all kWh, and the meters that they came from. */
export function addHighVoltageLines(book: Book, input: HighVoltageBillInput): { kwh: Formula; meters: LiveMeter[] } {
  const { words, locale, priced } = book;
  const { contract } = input;
  const record = recordMessages[locale];
  const shared = openShared(book, input, priced);
  const wh = metersOf(input, priced);
  const main = openMeter(shared, "main", wh.main, contract.lossCorrection);
  const reserve =
    contract.reserve &&
    openMeter(shared, "reserve", wh.reserve ?? new Int32Array(wh.main.length), contract.reserve.lossCorrection);
  const own = wh.backup && openMeter(shared, "backup", wh.backup);
  const power = openPower(shared);
  const backup = contract.backup && openBackup(shared, contract.backup, { main, own, threshold: power.threshold });

  const demandKw = book.working.step(billMessages[locale].maxDemand, backup?.mainDemand ?? demandOf(main), "kW");
  const contractKw = power.withDemand(demandKw);
  const taken = backup?.takeFromMain?.(contractKw);
  const basicUnit = book.contract.input(record.basicUnit, contract.basicUnit, words.perKw);
  const prices = new Map(
    bandsOf(contract.bands).flatMap((band) => {
      const unit = contract.energyUnits[band];
      return unit === undefined
        ? []
        : [
            [
              band,
              book.contract.input(record.bandUnit(termsMessages[locale].bands[band]), unit, words.perKwh),
            ] as const,
          ];
    }),
  );
  const isUsed = sum(main.kwh, ...(reserve ? [reserve.kwh] : [])).above(0);
  const factor = book.working.step(words.basicFactor, when(isUsed, shared.byPowerFactor, NO_USE_FACTOR));

  book.addLine({
    kind: "basic",
    label: supplyLineMessages[locale].basic,
    quantity: contractKw,
    unit: "kW",
    unitPrice: basicUnit,
    amount: (kw, price) => cutAtSen(shared.prorate(kw.times(price).times(factor))),
  });
  addEnergyLines(shared, "energy", prices, (band) => {
    const metered = sumIf(shared.bands, band, main.kwh).times(main.loss);
    return taken ? metered.minus(sumIf(shared.bands, band, taken)) : metered;
  });
  if (contract.sizing === "negotiated") addExcessLine(shared, "main", demandKw.minus(contractKw), basicUnit);
  if (contract.reserve && reserve) {
    const named = (label: string): string => qualified(locale, label, termsMessages[locale].supplies.reserve);
    const agreedKw =
      contract.reserve.kw === undefined
        ? contractKw
        : book.contract.input(named(record.contractKw), contract.reserve.kw, "kW");
    book.addLine({
      kind: "reserveBasic",
      label: standbyLineMessages[locale].reserveBasic,
      quantity: rounded(agreedKw.times(reserve.loss)),
      unit: "kW",
      unitPrice: book.contract.input(named(record.basicUnit), contract.reserve.basicUnit, words.perKw),
      amount: (kw, price) => cutAtSen(shared.prorate(kw.times(price))),
    });
    addEnergyLines(shared, "reserveEnergy", prices, (band) =>
      sumIf(shared.bands, band, reserve.kwh).times(reserve.loss),
    );
  }
  backup?.addLines();
  const kwh = book.addKwh();
  addCurtailmentLines(shared, backup ? contractKw.plus(backup.kw) : contractKw);
  return { kwh, meters: [main, reserve, own].filter((meter) => meter !== undefined) };
}
