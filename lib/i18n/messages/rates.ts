import { defineMessages } from "@/lib/i18n/define-messages";
import type { PriceClass } from "@/lib/supply/rates/view-unit-prices";
import type { Month } from "@/lib/terms/calendar";
import { unitTableOf } from "@/lib/terms/high-voltage/schemes";
import { schemeMessages } from "./schemes";
import { termsMessages } from "./terms";

/** The staff's rates page and the customer's page of unit prices. */
export const rateMessages = defineMessages((say, format, locale) => {
  const terms = termsMessages[locale];
  return {
    lead: say(
      "毎月の値を入力すると、エリアと電圧ごとの単価が決まり、お客さまの画面にも掲載されます。",
      "Enter each month's figures. The unit prices of every area and voltage follow from them, and customers see them too.",
    ),
    tabs: {
      units: say("単価一覧", "Unit prices"),
      fuelPrices: say("燃料価格", "Fuel"),
      spot: say("JEPX価格", "JEPX"),
      capacityUnits: say("容量拠出金", "Capacity"),
      adjustmentUnits: say("低圧の調整単価", "Low voltage"),
      tableUnits: say("単価表", "Tables"),
      surchargeUnits: say("再エネ賦課金", "Surcharge"),
      reliefUnits: say("国の支援", "Relief"),
      emissionFactors: say("CO2排出係数", "CO2"),
      dated: say("係数・基準・税率", "Other rates"),
    },
    leads: {
      emissionFactors: say(
        "お客さまの年度集計に使う、使用年度ごとの係数です（例：0.000438）。請求額には影響しません。",
        "By the fiscal year of use, such as 0.000438, for customers' yearly figures. No bill depends on them.",
      ),
      tableUnits: schemeMessages[locale].tablesLead,
      adjustmentUnits: say(
        "低圧の請求に使う、請求月ごとの税込単価です。マイナスも入力できます。",
        "For low-voltage bills, by bill month, with tax. It may be negative.",
      ),
      fuelPrices: say(
        "3か月平均の輸入価格です。1～3月の価格は、6月分の請求に使います。",
        "Mean import prices over three months. January to March serves June's bills.",
      ),
      capacityUnits: say(
        "請求月ごとの税込単価です。マイナスも入力できます。",
        "By bill month, with tax. It may be negative.",
      ),
      surchargeUnits: say(
        "年度の単価は、5月分から翌年4月分までの請求に使います。",
        "A fiscal year's price serves the bills from May to the next April.",
      ),
      reliefUnits: say(
        "値引きする額を、国が公表する「使用月」ごとに入力します。翌月分（高圧で計量日が1日なら翌々月分）の請求に使います。入力のない月は値引きしません。",
        "The discount, by the month of use for which it is announced. It serves the next bill month, or the one after for high voltage with metering day 1. A month with no row has none.",
      ),
      fuelCoefficients: say(
        "燃料費調整単価に掛ける0～1の係数です。",
        "From 0 to 1. It multiplies the fuel adjustment.",
      ),
      marketThresholds: say(
        "JEPXの月平均が還元基準を下回れば差額を還元し、追加請求基準以上なら差額を請求します。",
        "A monthly JEPX mean below the first is refunded, and one at or above the second is charged.",
      ),
      taxRates: say(
        "計量期間の最終日の税率を使います。単価は税込なので、税率を変えても契約の単価は変わりません。",
        "A bill takes the rate of its period's last day. Unit prices include tax, and do not change with the rate.",
      ),
      statutoryRates: say(
        "延滞利息の年率です。遅れた最初の日の率を使います。",
        "The yearly rate of late interest. The one in force on the first late day applies.",
      ),
      gridHolidays: say(
        "時間帯別の料金で、日曜日と祝日のほかに休日として扱う日です。初期値は、各送配電事業者の約款と照らしてご確認ください。",
        "Days that time-of-use prices treat as holidays, besides Sundays and national holidays. Check the built-in lists against your grid operators' terms.",
      ),
    },
    builtIn: (value: string) => say(`初期値：${value}`, `Built in: ${value}`),
    qualified: (value: string, detail: string) => say(`${value}（${detail}）`, `${value} (${detail})`),
    appliesTo: say("対象", "Applies to"),
    reported: {
      title: say("確認待ちの単価", "Figures to confirm"),
      lead: say(
        "資源エネルギー庁の発表を伝える二次資料の値です。公表資料と照合してから登録してください。異なる場合や値引きしない場合は、上の欄に正しい値か0を入力します。",
        "These come at second hand from reports of the Agency for Natural Resources and Energy's announcements. Check each against the announcement. If it differs, or you give no relief, enter the right figure or 0 above.",
      ),
      untilThen: say(
        "登録するまで、その月は値引きなしで請求されます。",
        "Until it is entered, that month is billed without relief.",
      ),
      unit: say("値引き（円/kWh）", "Relief (yen/kWh)"),
      confirm: say("この値で登録", "Confirm"),
      entered: say("登録済みの単価", "Figures in use"),
      toDo: say("国の支援の単価を確認して登録する", "Confirm the government relief figures"),
    },
    noRows: say("まだ入力されていません", "Nothing has been entered"),
    enterNew: say("新しく入力する", "Enter a figure"),
    editing: (name: string) => say(`${name}の値を変更する`, `Change: ${name}`),
    administratorsOnly: say("変更できるのは管理者です。", "Only an administrator can change this."),
    sureToRemove: (name: string) => say(`${name}の値を削除しますか。`, `Delete the figure for ${name}?`),
    removed: say("削除しました。", "Deleted."),
    usedBy: (count: number) =>
      say(
        `この期間の請求書を${format.number(count)}件発行済みです。値を変えても請求書は自動では変わらないため、保存後に訂正が必要です。`,
        `Bills have been issued for this period (${format.number(count)}). They do not change by themselves: if you change the figure, correct them afterwards.`,
      ),
    changedUnder: (count: number) =>
      say(
        `発行済みの請求書${format.number(count)}件の計算根拠が変わりました。差額を確認して、訂正してください。`,
        `This changed what issued bills rest on (${format.number(count)}). Check the difference and correct them.`,
      ),

    metering: say("計量日", "Metering day"),
    meterings: { dayOne: say("1日", "The 1st"), otherDays: say("1日以外", "Any other day") },
    show: say("表示する", "Show"),
    unitsOf: (month: Month) =>
      say(
        `${format.billMonth(month)}の単価（円/kWh・税込）`,
        `Unit prices for ${format.month(month)} (yen/kWh, with tax)`,
      ),
    kinds: {
      adjustment: say("調整単価", "Adjustment"),
      fuel: say("燃料費調整", "Fuel"),
      market: say("電源調整費", "Market"),
      capacity: say("容量拠出金", "Capacity"),
      surcharge: say("再エネ賦課金", "Surcharge"),
      relief: say("国の支援", "Relief"),
    },
    notEntered: say("未入力", "Not entered"),
    notYet: say("未定", "Not yet set"),
    working: say("単価の計算根拠", "How the prices come about"),
    workingOf: (month: Month) => say(`${format.billMonth(month)}の計算根拠`, `How ${format.month(month)} comes about`),
    perKwh: (unit: string) => `${format.yen(unit)}/kWh`,
    fuelUnitsOf: (months: string, billMonth: Month) =>
      say(
        `${months}の価格による${format.billMonth(billMonth)}の燃料費調整単価（円/kWh）`,
        `The fuel adjustment for ${format.month(billMonth)}, from ${months} (yen/kWh)`,
      ),
    seeWorking: say("計算根拠を見る", "See the working"),

    spotTitle: say("JEPXエリアプライスの月平均（円/kWh）", "Monthly means of JEPX area prices (yen/kWh)"),
    spotLead: say(
      "1か月のすべてのコマがそろうと、平均が決まります。出典：日本卸電力取引所（JEPX）",
      "A month has a mean once every half hour is in. Source: Japan Electric Power Exchange (JEPX).",
    ),
    importSpot: say("JEPXのファイルを取り込む", "Import a JEPX file"),
    month: say("年月", "Month"),
    incomplete: say("不足", "Missing"),
    halfHours: (count: number) => say(`${format.number(count)}コマ`, `${format.number(count)} × ½ h`),
    noSpot: say("JEPXの価格はまだ取り込まれていません", "No JEPX prices have been imported"),

    workOut: (month: Month) =>
      say(`${format.billMonth(month)}の単価を計算して登録する`, `Work out the unit price for ${format.month(month)}`),
    workOutLead: say(
      "（当月の見込額 ＋ 前月の実績額 − 前月に請求した額）÷ 使用電力量を、1銭単位に四捨五入します。",
      "(This month's forecast + last month's actual − what was billed for it) ÷ use, rounded to two decimals.",
    ),
    monthToWorkOut: say("計算する月", "Month to work out"),
    workOutSubmit: say("計算して保存する", "Work out and save"),
    fromBills: (count: number, month: Month) =>
      say(
        `${format.billMonth(month)}の発行済み請求書${format.number(count)}件の合計です。`,
        `The sum over the bills issued for ${format.month(month)} (${format.number(count)}).`,
      ),
    kwhOffered: say(
      "目安として前月分の合計を入れています。当月の供給量に直してください。",
      "Last month's total is offered as a guide. Replace it with this month's.",
    ),

    publishedLead: say(
      "使用電力量1 kWhごとに、ご契約の単価に加わる毎月の単価です。",
      "What each month adds to your contract's own prices, for every kWh used.",
    ),
    priceClass: say("エリア・電圧", "Area and voltage"),
    className: ({ area, voltage, isDayOne, adjustment }: PriceClass) =>
      (adjustment
        ? `${unitTableOf({ adjustment }) ?? schemeMessages[locale].names[adjustment.scheme]}${say("：", ": ")}`
        : "") +
      say(
        `${terms.areas[area]}・${terms.voltages[voltage]}（計量日が${isDayOne ? "1日" : "1日以外"}）`,
        `${terms.areas[area]}, ${terms.voltages[voltage].toLowerCase()}, read ${isDayOne ? "on the 1st" : "on another day"}`,
      ),
    publishedNote: say(
      "円/kWh・税込。請求月を選ぶと、計算根拠を表示します。請求書では、容量拠出金を電源調整費に合算して記載します。",
      "Yen per kWh, with tax. Choose a month to see its working. Bills print the capacity charge as part of the market adjustment.",
    ),
    lowVoltageNote: say(
      "円/kWh・税込。請求月を選ぶと、計算根拠を表示します。",
      "Yen per kWh, with tax. Choose a month to see its working.",
    ),
    nothingPublished: say("掲載中の単価はまだありません", "No unit prices have been published yet"),
  };
});
