import type { MonthlyReading } from "@/db/schema/low-voltage";
import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day, Month } from "@/lib/terms/calendar";
import type { SizeUnit } from "@/lib/terms/low-voltage/contract";

/** A low-voltage contract: its menu, size, add-ons and meter. */
export const lowVoltageMessages = defineMessages((say, f) => ({
  menusFirst: say("先にメニューを登録してください", "Define a menu first"),
  toMenus: say("低圧メニューへ", "To the menus"),

  title: say("メニューと料金", "Menu and prices"),
  size: say("契約容量等", "Contract size"),
  sizeHeading: say("契約の大きさ", "Contract size"),
  sizeHint: say("メニューの単位（A、kVA、kW）で入力します。", "In the menu's unit: A, kVA or kW."),
  menuWithUnit: (name: string, unit: SizeUnit) =>
    say(`${name}（${unit === "A" ? "アンペア" : unit}契約）`, `${name} (sized in ${unit})`),
  menuAndSize: (name: string, size: string, unit: SizeUnit) =>
    say(`${name}・${size} ${unit}`, `${name}, ${size} ${unit}`),
  meter: say("計量器", "Meter"),
  meters: (isMonthly: boolean) =>
    isMonthly ? say("月1回の検針", "Read once a month") : say("30分ごとの計量", "Half-hourly"),
  isMonthlyMeter: say("30分値のない計量器（月1回の検針）", "The meter has no half hours and is read monthly"),
  monthlyMeterHeading: say("月1回の検針", "Monthly meter"),
  makeMonthly: say("月1回の検針に切り替える", "Switch to monthly readings"),
  makeHalfHourly: say("30分ごとの計量に切り替える", "Switch to half hours"),
  pricesAhead: (day: Day) => say(`${f.day(day)}からの単価`, `Prices from ${f.day(day)}`),
  changeAhead: (day: Day, what: string) =>
    say(`${f.day(day)}から「${what}」に変わります。`, `From ${f.day(day)} it changes to ${what}.`),
  predecessor: say("名義変更前の契約", "Contract under the previous holder"),
  successor: say("名義変更後の契約", "Contract under the new holder"),
  pricesNote: say(
    "単価は税込です。このほかに燃料費等調整額と再エネ賦課金がかかります。",
    "Prices include tax. The monthly adjustment and the renewable surcharge come on top.",
  ),
  reasonHint: say(
    "お客さまへのお知らせと契約の画面に載ります。",
    "The customer reads this in a notice and on the contract's page.",
  ),
  onMeteringDay: say("計量日と同じ", "The metering day"),
  meterQuestion: say(
    "未請求の月から、計量の方法を切り替えます。よろしいですか。",
    "Change how months not yet billed are metered?",
  ),
  history: say("メニューの履歴", "Menu history"),
  changeMenu: say("メニュー・契約容量等を変更する", "Change the menu or size"),
  changeHint: say(
    "期間の途中の日にすると、基本料金と使用電力量をその前後に分けて請求します。登録済みの日を入力すると、その行の訂正になります。",
    "On a day within a period, the basic charge and the use are split around it. Give the day of an existing row to correct that row.",
  ),

  extra: say("付帯メニュー・オプション", "Add-on or option"),
  noExtras: say("付帯メニューとオプションはありません。", "No add-ons or options."),
  months: say("対象の請求月", "Bill months"),
  span: ({ fromMonth, toMonth }: { fromMonth: Month; toMonth: Month | null }) =>
    toMonth
      ? say(`${f.billMonth(fromMonth)}～${f.billMonth(toMonth)}`, `${f.month(fromMonth)} – ${f.month(toMonth)}`)
      : say(`${f.billMonth(fromMonth)}から`, `From ${f.month(fromMonth)}`),
  fromMonth: say("最初の請求月", "First bill month"),
  toMonth: say("最後の請求月", "Last bill month"),
  addExtra: say("付帯メニュー・オプションを付ける", "Add an add-on or option"),
  endExtra: say("終了する", "End it"),
  endExtraQuestion: say(
    "請求済みの月を最後に終了します。よろしいですか。",
    "End it with the last month that is already billed?",
  ),

  readings: say("検針値と検針日", "Readings and reading days"),
  readingOf: (month: Month) => say(`${f.billMonth(month)}の検針値`, `The reading for ${f.month(month)}`),
  readingFacts: ({ kwh, readingDay, agreedReason }: MonthlyReading): [string, string][] => [
    [say("使用電力量", "Use"), kwh === null ? "" : f.kwh(kwh)],
    [say("検針日", "Reading day"), readingDay ? f.day(readingDay) : ""],
    [say("協定の理由", "Reason for an agreed value"), agreedReason ?? ""],
  ],
  noReadings: say("登録された検針値はありません。", "No readings have been entered."),
  halfHourNote: say(
    "使用電力量は30分値から計算します。検針日が計量日と違う月だけ、検針日を登録してください。",
    "Use comes from the half hours. Enter a reading day only where it is not the metering day.",
  ),
  readingDay: say("検針日", "Reading day"),
  readingDayHint: say(
    "空欄なら計量日。支払期日はこの日の月末から数えます。",
    "If blank, the metering day. The due date counts from the end of its month.",
  ),
  agreedReason: say("協定の理由", "Reason for an agreed value"),
  agreedHint: say(
    "検針できず、協議で決めた値のときだけ入力します（約款16(2)）。請求書に載ります。",
    "Only where the meter could not be read and the value was agreed (§16(2)). The bill shows it.",
  ),
  enterReading: say("検針値を入力する", "Enter a reading"),
  enterReadingDay: say("検針日を入力する", "Enter a reading day"),
  readingsTitle: say("月次の検針値（低圧）", "Monthly readings (low voltage)"),
  readingsDescription: say(
    "30分値のない計量器の、1か月の使用電力量です。30分値のある契約には、検針日だけを登録できます。",
    "A month's use on meters without half hours. For other contracts, a row can give the reading day alone.",
  ),
  kwhHint: say("指示数ではなく、期間の使用電力量。", "The period's use, not the figure on the dial."),

  importTitle: say("低圧の契約", "Low-voltage contracts"),
  importDescription: say(
    "お客さま、ご使用場所、低圧の契約をまとめて登録します。メニューと付帯メニューは先に登録してください。",
    "Adds customers, sites and low-voltage contracts together. Define the menus and add-ons first.",
  ),
  menuNameHint: say("「低圧メニュー」に登録した名称。", "Its name under Low-voltage menus."),
  extrasHint: say("名称を「;」で区切ります。", "Names, separated by semicolons."),
  exampleMenu: say("スタンダードB", "Standard B"),
  paymentHint: say(
    "空欄なら払込票。合算払いではガス料金の支払方法。",
    "If blank, the payment slip. With gas, the gas contract's method.",
  ),

  sizeRange: {
    A: say(
      "契約電流は、5 Aから60 Aまでの5 A刻みで入力してください。",
      "Give a current from 5 A to 60 A, in steps of 5.",
    ),
    kVA: say("契約容量は、1 kVA以上50 kVA未満で入力してください。", "Give a capacity from 1 kVA to under 50 kVA."),
    kW: say("契約電力は、50 kW未満で入力してください。", "Give a power of under 50 kW."),
  } satisfies Record<SizeUnit, string>,
  unknownName: (name: string) =>
    say(
      `「${name}」は登録されていません。「低圧メニュー」の名称と合わせてください。`,
      `“${name}” is not defined. Use its name under Low-voltage menus.`,
    ),
  isClosed: (name: string) =>
    say(`「${name}」は新規の受付を終了しています。`, `“${name}” is closed to new applications.`),
  lowVoltageOnly: say("低圧の契約だけの操作です。", "This is only for low-voltage contracts."),
  firstRowStays: say(
    "供給開始時のメニューは削除できません。同じ日付で訂正してください。",
    "The first menu cannot be deleted. Correct it under the same date.",
  ),
  extraOverlaps: say("その期間には、すでに付いています。", "The contract already has it in those months."),
  monthsOutOfOrder: say(
    "最後の請求月は、最初の請求月以降にしてください。",
    "The last month cannot be before the first.",
  ),
  noSuchPeriod: (month: Month) =>
    say(
      `${f.billMonth(month)}に請求する低圧の契約がありません。`,
      `No low-voltage contract is billed for ${f.month(month)}.`,
    ),
  twoContracts: say(
    "この月は同じ供給地点に2件の契約があります。契約番号の列で指定してください。",
    "Two contracts share this supply point in that month. Name one in the contract number column.",
  ),
  periodNotOver: (lastDay: Day) =>
    say(
      `この請求月の期間は${f.day(lastDay)}までです。終わってから登録してください。`,
      `That month's period runs until ${f.day(lastDay)}. Enter it afterwards.`,
    ),
  kwhNeeded: say("使用電力量を入力してください。", "Enter the use."),
  hasHalfHours: say(
    "この契約は30分値で請求します。欠測は請求の下書きで協定値を入力するか、計量器を月1回の検針に切り替えてください。",
    "This contract is billed from half hours. Agree a value for gaps on the bill's draft, or switch its meter to monthly readings.",
  ),
  readingDayNeeded: say("検針日を入力してください。", "Enter the reading day."),
  readingDayRange: (first: Day, last: Day) =>
    say(`検針日は${f.period(first, last)}の日にしてください。`, `Give a reading day within ${f.period(first, last)}.`),

  startedTitle: (site: string) => say(`${site}：電気の供給を開始しました`, `${site}: your supply has started`),
  startedBody: (day: Day, menu: string, supplyPoint: string, contractDate: Day) =>
    say(
      `${f.day(day)}から電気をお届けしています。\nご契約：${menu}\n契約日：${f.day(contractDate)}\n供給地点特定番号：${f.supplyPoint(supplyPoint)}`,
      `We have supplied you since ${f.day(day)}.\nContract: ${menu}\nContract date: ${f.day(contractDate)}\nSupply point number: ${f.supplyPoint(supplyPoint)}`,
    ),
  resultTitle: (site: string, month: Month) =>
    say(`${site}：${f.billMonth(month)}の検針結果`, `${site}: meter result for ${f.month(month)}`),
  result: (firstDay: Day, lastDay: Day, kwh: string | number) =>
    say(
      `${f.period(firstDay, lastDay)}のご使用量は${f.kwh(kwh)}でした。`,
      `You used ${f.kwh(kwh)} over ${f.period(firstDay, lastDay)}.`,
    ),
  resultAgreed: (reason: string) => say(`協議で決めた値です（${reason}）。`, `This value was agreed (${reason}).`),
  changedTitle: (site: string) => say(`${site}：ご契約内容の変更`, `${site}: your contract has changed`),
  changedBody: (day: Day, menu: string, reason: string) =>
    say(
      `${f.day(day)}からのご契約は「${menu}」です（${reason}）。`,
      `From ${f.day(day)} your contract is ${menu} (${reason}).`,
    ),
}));
