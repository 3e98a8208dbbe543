import { qualified } from "@/lib/formats/explain/explanation";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { standbyLineMessages } from "@/lib/i18n/messages/standby-lines";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { carryOverOf, conditionsIn, windowsTouching } from "@/lib/terms/high-voltage/backup";
import { BACKUP_CONDITIONS, type BackupSupply } from "@/lib/terms/high-voltage/contract";
import { known } from "@/lib/terms/known";
import { cutAtSen, max, rounded, sum, sumIf, when, type Formula, type Range } from "./formula";
import { addExcessLine, demandOf, type LiveMeter, type Shared } from "./supply-parts";

interface LiveBackup {
  kw: Formula;
  /** On the main meter: the main supply's demand, and the kWh that are not its own, once its power is known. */
  mainDemand?: Formula;
  takeFromMain?(contractKw: Formula): Range;
  addLines(): void;
}

/** H12. A window's number is one more than its condition's place. */
export function openBackup(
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
