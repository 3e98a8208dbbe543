import { defineMessages } from "@/lib/i18n/define-messages";
import { type Month, monthNumberOf } from "@/lib/terms/calendar";

/** A fiscal year's energy and CO2. */
export const yearMessages = defineMessages((say, format) => ({
  title: say("年度集計", "Yearly figures"),
  basis: say("集計方法", "Counted by"),
  bases: { calendar: say("暦月", "Calendar months"), bills: say("請求書12回分", "Twelve bills") },
  basisNotes: {
    calendar: say(
      "4月1日から3月31日までの計量値です。予備電力と自家発補給電力の計器も含みます。",
      "As metered from 1 April to 31 March, with any reserve and backup meters.",
    ),
    bills: say(
      "請求書の使用電力量です。各請求書は、ご使用期間の大半が属する月に数えます（計量日が15日までのご契約は5月分～翌年4月分、それ以外は4月分～翌年3月分）。",
      "As billed. A bill counts in the month that holds most of its days: May to April for a metering day up to the 15th, and April to March otherwise.",
    ),
  },
  kwh: say("使用電力量", "Electricity"),
  heat: say("熱量", "Heat"),
  crude: (kl: string) => say(`原油換算 ${kl}`, `${kl} of crude oil`),
  basic: say("CO2排出量（基礎）", "CO2, basic"),
  adjusted: say("CO2排出量（調整後）", "CO2, adjusted"),
  columns: {
    kwh: say("年度計 (kWh)", "Year (kWh)"),
    gj: say("熱量 (GJ)", "Heat (GJ)"),
    kl: say("原油換算 (kL)", "Crude oil (kL)"),
    basicTonnes: say("CO2 基礎 (t)", "CO2, basic (t)"),
    adjustedTonnes: say("CO2 調整後 (t)", "CO2, adjusted (t)"),
  },
  missing: say("データなし", "Missing"),
  missingMonths: say("データのない月数", "Months missing"),
  lacks: (count: number) => say(`延べ${count}か月分を除く`, `Months missing: ${count}`),
  month: (month: Month) => say(`${monthNumberOf(month)}月`, format.month(month).slice(0, 3)),
  remarks: {
    lossCorrection: say(
      "計量損失の補正（3%）は含みません。請求書の使用電力量には補正が加わります。",
      "These figures are without the 3% loss correction, which the bills include.",
    ),
    periodTotal: say(
      "30分値のない期間は、計量期間の合計を、その大半を含む月に数えています。",
      "A period with no half hours is counted whole, in the month that holds most of it.",
    ),
  },
  incomplete: (count: number) =>
    say(
      `データのそろわない月が延べ${count}か月あり、合計に含めていません。`,
      `The totals leave out ${count} of the sites' months, which are not complete.`,
    ),
  incompleteHelp: {
    calendar: say(
      "まだ終わっていない月や、計量値の欠けた月です。請求済みの月は、「請求書12回分」で集計できます。",
      "They have not ended, or lack readings. A month that was billed has a figure under “Twelve bills”.",
    ),
    bills: say(
      "まだ請求書を発行していない月や、請求の記録がない月です。",
      "They have not been billed yet, or we hold no record of their bill.",
    ),
  },
  noFactors: say(
    "この年度のCO2排出係数は、まだ登録されていません。",
    "We have not entered this year's CO2 factors yet.",
  ),
  noHeatRate: (from: number) =>
    say(
      `${from}年度より前は換算係数が異なるため、熱量と原油換算は表示しません。`,
      `Heat and crude oil are missing, since other rates applied before fiscal ${from}.`,
    ),
  heatRate: (gj: string, kl: string) =>
    say(
      `省エネ法の係数：1,000 kWh = ${gj} GJ、1 GJ = ${kl} kL。`,
      `Under the Energy Conservation Act, 1,000 kWh is ${gj} GJ, and 1 GJ is ${kl} kL.`,
    ),
  factors: (basic: string, adjusted: string, source: string) =>
    say(
      `排出係数：基礎 ${basic}、調整後 ${adjusted} t-CO2/kWh。出典：${source}`,
      `The CO2 factors are ${basic} (basic) and ${adjusted} (adjusted) t-CO2/kWh. Source: ${source}`,
    ),
  provisional: say("暫定の係数による", "By a provisional factor"),
  byArea: say("エリア別", "By area"),
  bySite: say("ご使用場所別", "By site"),
  areasByMonth: say("エリア別・月別の使用電力量 (kWh)", "kWh by area and month"),
  sitesByMonth: say("ご使用場所別・月別の使用電力量 (kWh)", "kWh by site and month"),
  rowKind: say("区分", "Row"),
  total: say("合計", "Total"),
  csv: say("年度集計のCSV", "The year as CSV"),
  nothing: say("この年度に供給したご使用場所はありません。", "No site was supplied in this year."),
}));
