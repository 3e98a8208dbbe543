import { defineMessages } from "@/lib/i18n/define-messages";
import type { Area, Voltage } from "@/lib/terms/areas";
import { addMonths, type Day, type Month } from "@/lib/terms/calendar";
import { schemeMessages } from "./schemes";
import { termsMessages } from "./terms";

/** The figures that staff enter: their names, their fields, and what the audit log says of them. */
export const rateFigureMessages = defineMessages((say, format, locale) => {
  const terms = termsMessages[locale];
  return {
    titles: {
      fuelPrices: terms.rateTables.fuelPrices,
      capacityUnits: terms.rateTables.capacityUnits,
      adjustmentUnits: say("低圧の調整単価", "Low-voltage adjustment unit price"),
      tableUnits: schemeMessages[locale].tables,
      surchargeUnits: terms.rateTables.surchargeUnits,
      reliefUnits: terms.rateTables.reliefUnits,
      fuelCoefficients: say("燃料費調整の係数", "Fuel adjustment coefficient"),
      marketThresholds: say("電源調整費の基準単価", "Market adjustment thresholds"),
      taxRates: say("消費税率", "Consumption tax rate"),
      statutoryRates: say("法定利率", "Statutory interest rate"),
      gridHolidays: say("送配電事業者の休日", "Grid holidays"),
      emissionFactors: say("CO2排出係数", "CO2 emission factors"),
    },
    fields: {
      firstMonth: say("3か月の最初の月", "First of the three months"),
      crude: say("原油", "Crude oil"),
      lng: say("LNG", "LNG"),
      coal: say("石炭", "Coal"),
      billMonth: say("請求月", "Bill month"),
      unit: say("単価", "Unit price"),
      unitTable: schemeMessages[locale].unitTable,
      forecastYen: say("当月の容量拠出金の見込額", "This month's forecast contribution"),
      previousActualYen: say("前月の容量拠出金の実績額", "Last month's actual contribution"),
      previousBilledYen: say("前月に請求した相当額", "Billed for it last month"),
      totalKwh: say("全お客さまの使用電力量", "All customers' use"),
      fiscalYear: say("年度", "Fiscal year"),
      voltage: say("電圧区分", "Voltage"),
      monthOfUse: say("使用月", "Month of use"),
      fromBillMonth: say("適用開始の請求月", "From bill month"),
      coefficient: say("係数", "Coefficient"),
      area: say("エリア", "Area"),
      refund: say("還元基準単価", "Refund below"),
      charge: say("追加請求基準単価", "Charge from"),
      fromDay: say("適用開始日", "From"),
      percent: say("率", "Rate"),
      days: say("休日（月/日）", "Days (month/day)"),
      basicFactor: say("基礎排出係数", "Basic factor"),
      adjustedFactor: say("調整後排出係数", "Adjusted factor"),
      source: say("出典", "Source"),
      isProvisional: say("暫定値", "Provisional"),
    },
    units: {
      perKl: say("円/kl", "yen/kl"),
      perTonne: say("円/t", "yen/t"),
      perKwh: say("円/kWh", "yen/kWh"),
      yen: say("円", "yen"),
      co2PerKwh: "t-CO2/kWh",
    },
    threeMonths: (first: Month) => `${format.month(first)}${say("～", " – ")}${format.month(addMonths(first, 2))}`,
    fiscalYear: (year: number) => say(`${year}年度`, `Fiscal ${year}`),
    useIn: (voltage: Voltage, month: Month) =>
      say(
        `${terms.voltages[voltage]}・${format.month(month)}使用分`,
        `${terms.voltages[voltage]}, use in ${format.month(month)}`,
      ),
    fromMonth: (month: Month, area?: Area) =>
      (area ? terms.areas[area] + say("・", ", ") : "") +
      say(`${format.billMonth(month)}から`, `from ${format.month(month)}`),
    fromDay: (day: Day) => say(`${format.day(day)}から`, `from ${format.day(day)}`),
    monthDays: (days: readonly string[]) => format.list(days.map((day) => day.split("-").map(Number).join("/"))),

    unitOrWorking: say(
      "単価を入力するか、計算に使う4つの値をすべて入力してください。",
      "Enter either the unit price or all four figures from which it is worked out.",
    ),
    unitDisagrees: (unit: string) =>
      say(
        `4つの値から計算した単価は${format.yen(unit)}です。計算した単価を使う場合は、単価を空欄にしてください。`,
        `The four figures give ${format.yen(unit)}. Leave the unit price blank to use that.`,
      ),
    unitTooLarge: (unit: string) =>
      say(
        `単価が${format.yen(unit)}/kWhになります。金額と使用電力量の桁をご確認ください。`,
        `That gives ${format.yen(unit)} per kWh. Check the amounts and the use.`,
      ),
    alreadyEntered: say(
      "別の値が入力済みです。直す場合は、一覧の「変更」から行ってください。",
      "Another figure is already entered for this. To correct it, use Change in the list.",
    ),
    thresholdOrder: say("還元基準単価以上にしてください。", "This cannot be below the refund threshold."),
    notMonthDays: say(
      "月/日を空白かカンマで区切って入力してください（例: 1/2 1/3 12/31）。",
      "Enter month/day, separated by spaces or commas, such as 1/2 1/3 12/31.",
    ),
    usedByBills: (count: number) =>
      say(
        `発行済みの請求書${format.number(count)}件が使った値のため、削除できません。誤りは、正しい値を入力して訂正してください。`,
        `Issued bills used this figure (${format.number(count)}), so it cannot be deleted. To correct it, enter the right one.`,
      ),
    auditSaved: (title: string, key: string) => say(`${title}（${key}）を登録`, `Entered: ${title} (${key})`),
    auditRemoved: (title: string, key: string) => say(`${title}（${key}）を削除`, `Deleted: ${title} (${key})`),
  };
});
