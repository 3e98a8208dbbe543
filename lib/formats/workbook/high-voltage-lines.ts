import { qualified } from "@/lib/formats/explain/explanation";
import { formats } from "@/lib/i18n/format";
import { billMessages } from "@/lib/i18n/messages/bills";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { standbyLineMessages } from "@/lib/i18n/messages/standby-lines";
import { supplyLineMessages } from "@/lib/i18n/messages/supply-lines";
import { termsMessages } from "@/lib/i18n/messages/terms";
import type { HighVoltageBillInput } from "@/lib/terms/bill/input";
import type { Meter } from "@/lib/terms/bill/result";
import { bandAt } from "@/lib/terms/day-types";
import { carryOverOf, conditionsIn, windowsTouching } from "@/lib/terms/high-voltage/backup";
import { bandLayout, bandsOf } from "@/lib/terms/high-voltage/bands";
import { prorationOf } from "@/lib/terms/high-voltage/basic-lines";
import { BACKUP_CONDITIONS, type BackupSupply, type Band } from "@/lib/terms/high-voltage/contract";
import {
  contractPower,
  NEGOTIATED_FROM_KW,
  negotiatedKw,
  pastDemandMonths,
} from "@/lib/terms/high-voltage/contract-power";
import {
  CURTAILMENT_PERCENT,
  DEMAND_MONTHS,
  EXCESS_FACTOR,
  NO_USE_FACTOR,
  POWER_FACTOR_BASE,
} from "@/lib/terms/high-voltage/parameters";
import { STANDARD_POWER_FACTOR } from "@/lib/terms/high-voltage/power-effect";
import { metersOf } from "@/lib/terms/high-voltage/price-bill";
import { known } from "@/lib/terms/known";
import { partsPerWh } from "@/lib/terms/metering";
import type { Period } from "@/lib/terms/metering-period";
import { type Digits, exact } from "@/lib/terms/money";
import { Book } from "./book";
import { cutAtSen, formulaOf, max, min, rounded, sum, sumIf, when, type Formula, type Range } from "./formula";

/** What the lines of the main, reserve and backup supplies have in common. */
interface Shared {
  book: Book;
  input: HighVoltageBillInput;
  bands: Range;
  /** (185 − power factor) ÷ 100. */
  byPowerFactor: Formula;
  /** H5, for a basic charge. */
  prorate(yen: Formula): Formula;
}

/** A meter's half hours, and what corrects them (H1). */
export interface LiveMeter {
  kwh: Range;
  loss: Formula;
}

function openShared(book: Book, input: HighVoltageBillInput, period: Period): Shared {
  const { words, locale } = book;
  const { contract, powerFactor } = input;
  const layout = bandLayout(contract, period, input);
  const names = bandsOf(contract.bands).map((band) => termsMessages[locale].bands[band]);
  const bands = book.addClock(period, (index) => ({
    number: bandAt(layout, index) + 1,
    name: known(names[bandAt(layout, index)]),
  }));
  const metered = book.outside.input(
    powerFactor === undefined ? words.noFactor : words.meteredFactor,
    powerFactor ?? STANDARD_POWER_FACTOR,
    "%",
  );
  const percent = book.working.step(billMessages[locale].powerFactor, rounded(metered), "%");
  const proration = prorationOf(contract, input.billMonth, period);
  const share = proration && {
    days: book.contract.input(words.daysBilled, proration.days, words.days),
    of: book.contract.input(words.daysOfPeriod, proration.of, words.days),
  };
  return {
    book,
    input,
    bands,
    byPowerFactor: formulaOf(POWER_FACTOR_BASE).minus(percent).over(100),
    prorate: (yen) => (share ? yen.times(share.days).over(share.of) : yen),
  };
}

function openMeter({ book }: Shared, meter: Meter, wh: Int32Array, isCorrected?: boolean): LiveMeter {
  const name = termsMessages[book.locale].supplies[meter];
  const factor = exact(partsPerWh(isCorrected)).div(100).toFixed();
  return {
    kwh: book.addMeter(name, wh),
    loss: book.contract.input(qualified(book.locale, book.words.lossFactor, name), factor),
  };
}

const demandOf = ({ kwh, loss }: LiveMeter): Formula => rounded(max(kwh).times(2).times(loss));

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

function addExcessLine(
  { book, byPowerFactor }: Shared,
  supply: "main" | "backup",
  overKw: Formula,
  unitPrice: Formula,
): void {
  const { locale } = book;
  book.addLine({
    kind: "excess",
    label: qualified(
      locale,
      supplyLineMessages[locale].excess,
      supply === "backup" && termsMessages[locale].supplies.backup,
    ),
    matches: (line) => line.kind === "excess" && line.basis.supply === supply,
    quantity: max(0, overKw),
    unit: "kW",
    unitPrice,
    amount: (kw, price) => cutAtSen(kw.times(price).times(byPowerFactor).times(EXCESS_FACTOR)),
  });
}

interface LiveBackup {
  kw: Formula;
  /** On the main meter: the main supply's demand, and the kWh that are not its own, once its power is known. */
  mainDemand?: Formula;
  takeFromMain?(contractKw: Formula): Range;
  addLines(): void;
}

/** H12. A window's number is one more than its condition's place. */
function openBackup(
  shared: Shared,
  backup: BackupSupply,
  { main, own, threshold }: { main: LiveMeter; own?: LiveMeter; threshold: Formula },
): LiveBackup {
  const { book, input } = shared;
  const { words, locale, priced } = book;
  const [lines, terms] = [standbyLineMessages[locale], termsMessages[locale]];
  const named = (label: string): string => qualified(locale, label, terms.supplies.backup);
  const windows = windowsTouching(input.backupWindows ?? [], priced);
  const numbers = conditionsIn(windows, priced).map((condition) => ({
    input: condition ? BACKUP_CONDITIONS.indexOf(condition) + 1 : 0,
  }));
  const notified = book.halfHours.addColumn(words.window, numbers);
  const kw = book.contract.input(named(recordMessages[locale].contractKw), backup.kw, "kW");
  const unitPrice = book.contract.input(named(recordMessages[locale].basicUnit), backup.basicUnit, words.perKw);
  const runsOn = carryOverOf(input, priced, windows) && !(own && input.rulesVersion === 1);
  const carriedOver = book.outside.input(words.carriedOver, runsOn ? 1 : 0);
  const perRow = (heading: string, work: (kwh: Formula, window: Formula) => Formula): Range =>
    book.halfHours.addColumn(
      `${heading} (kWh)`,
      main.kwh.cells.map((kwh, row) => work(kwh, known(notified.cells[row]))),
    );

  const test = own ? sum(own.kwh).above(0) : demandOf(main).above(threshold);
  const isUsed = book.working.step(words.backupUsed, when(test, own || windows.length > 0 ? 1 : 0, 0));
  let taken = own?.kwh;

  function addLines(): void {
    const isIdle = own ? when(sumIf(notified, 0, own.kwh).above(0), 0, carriedOver) : carriedOver;
    const idleFactor = book.contract.input(named(words.idleFactor), backup.idleFactor);
    const factor = book.working.step(
      named(words.backupFactor),
      when(isUsed.above(isIdle), shared.byPowerFactor, idleFactor),
    );
    book.addLine({
      kind: "backupBasic",
      label: lines.backupBasic,
      quantity: kw,
      unit: "kW",
      unitPrice,
      amount: (power, price) => cutAtSen(shared.prorate(power.times(price).times(factor))),
    });
    const scheduled = sumIf(notified, 1, known(taken));
    for (const condition of BACKUP_CONDITIONS) {
      const label = qualified(locale, lines.backupEnergy, terms.backupConditions[condition]);
      book.addKwhLine({
        kind: "backupEnergy",
        label,
        matches: (line) => line.kind === "backupEnergy" && line.basis.condition === condition,
        quantity: rounded(condition === "scheduled" ? scheduled : sum(known(taken)).minus(scheduled)),
        unitPrice: book.contract.input(label, backup.energyUnits[condition], words.perKwh),
      });
    }
    if (own) addExcessLine(shared, "backup", demandOf(own).minus(kw), unitPrice);
  }
  if (own) return { kw, addLines };

  const inside = perRow(words.insideWindows, (kwh, window) => when(window.above(0), kwh, 0));
  const outside = perRow(words.outsideWindows, (kwh, window) => when(window.above(0), 0, kwh));
  return {
    kw,
    addLines,
    mainDemand: when(
      isUsed.is(1),
      max(demandOf({ ...main, kwh: inside }).minus(kw), demandOf({ ...main, kwh: outside })),
      demandOf(main),
    ),
    takeFromMain: (contractKw) =>
      (taken = perRow(terms.supplies.backup, (kwh, window) =>
        when(window.times(isUsed).above(0), max(0, kwh.times(main.loss).minus(contractKw.over(2))), 0),
      )),
  };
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
