import { defineMessages } from "@/lib/i18n/define-messages";
import type { Month } from "@/lib/terms/calendar";

/** The lines that put a published unit price on all kWh. */
export const adjustmentLineMessages = defineMessages((say, f) => ({
  rule: say("使用電力量の合計 × 単価", "All energy used × unit price"),

  fuel: say("燃料費調整額", "Fuel adjustment"),
  fuelMonths: (first: Month, last: Month) =>
    say(
      `${f.month(first)}～${f.month(last)}の燃料の輸入価格（貿易統計）を、基準燃料価格と比べて単価を決めています。`,
      `The unit price compares fuel import prices for ${f.month(first)} to ${f.month(last)} (trade statistics) with a base price.`,
    ),
  fuelAverage: (exactYen: string, averageYen: number) =>
    say(
      `平均燃料価格は、合計${f.yen(exactYen)}を100円単位に四捨五入した${f.yen(averageYen)}です。`,
      `The weighted prices add up to ${f.yen(exactYen)}, which rounds to an average fuel price of ${f.yen(averageYen)}.`,
    ),
  fuelUnit: (part: { averageYen: number; basePriceYen: number; baseUnit: string; unit: string }, coefficient: string) =>
    say(
      `単価は、(${f.yen(part.averageYen)} − 基準燃料価格${f.yen(part.basePriceYen)}) × 基準単価${f.yen(part.baseUnit)} ÷ 1,000 × 係数${coefficient} を1銭単位に四捨五入した${f.yen(part.unit)}です。`,
      `(${f.yen(part.averageYen)} − base price ${f.yen(part.basePriceYen)}) × base unit ${f.yen(part.baseUnit)} ÷ 1,000 × coefficient ${coefficient} rounds to ${f.yen(part.unit)} per kWh.`,
    ),
  fuelParts: [say("本土", "Mainland"), say("離島", "Islands")],
  inPart: (part: string, text: string) => say(`${part}：${text}`, `${part}: ${text}`),
  fuelSum: (unit: string) =>
    say(
      `九州エリアの単価は、本土と離島を合計した${f.yen(unit)}です。`,
      `Kyushu adds the two, which gives ${f.yen(unit)} per kWh.`,
    ),
  fuelTable: say("平均燃料価格の計算", "The average fuel price"),
  fuelHead: [
    say("燃料", "Fuel"),
    say("輸入価格", "Import price"),
    say("換算係数", "Weight"),
    say("価格 × 係数", "Price × weight"),
  ],
  fuels: {
    crude: say("原油（1 kl）", "Crude oil, per kl"),
    lng: say("LNG（1 t）", "LNG, per t"),
    coal: say("石炭（1 t）", "Coal, per t"),
  },

  market: say("電源調整費", "Market adjustment"),
  marketWithCapacity: say("電源調整費（容量拠出金相当額を含む）", "Market adjustment, with capacity charge"),
  marketPrice: (area: string, month: Month, price: string) =>
    say(
      `調達単価は${f.yen(price)}/kWhです。日本卸電力取引所（JEPX）の${area}エリアのスポット価格を、${f.month(month)}の全時間帯で平均し、1銭単位に四捨五入しています。`,
      `The procurement price is ${f.yen(price)} per kWh: the mean of all JEPX spot prices for the ${area} area in ${f.month(month)}, rounded to two decimals.`,
    ),
  marketCharged: (price: string, threshold: string, unit: string) =>
    say(
      `追加請求基準値${f.yen(threshold)}以上のため、差額（${price} − ${threshold} = ${f.yen(unit)}/kWh）を加算します。`,
      `That is at or above the charge threshold of ${f.yen(threshold)}, so the difference is added: ${price} − ${threshold} = ${f.yen(unit)} per kWh.`,
    ),
  marketRefunded: (price: string, threshold: string, unit: string) =>
    say(
      `還元基準値${f.yen(threshold)}を下回るため、差額（${price} − ${threshold} = ${f.yen(unit)}/kWh）を還元します。`,
      `That is below the refund threshold of ${f.yen(threshold)}, so the difference is refunded: ${price} − ${threshold} = ${f.yen(unit)} per kWh.`,
    ),
  marketNeutral: (refundBelow: string, chargeFrom: string) =>
    say(
      `還元基準値${f.yen(refundBelow)}以上、追加請求基準値${f.yen(chargeFrom)}未満のため、調整はありません。`,
      `That lies between the refund threshold of ${f.yen(refundBelow)} and the charge threshold of ${f.yen(chargeFrom)}, so nothing is adjusted.`,
    ),

  capacity: say("容量拠出金相当額", "Capacity charge"),
  capacityUnit: (month: Month) =>
    say(
      `将来の供給力を確保するための拠出金を、すべてのお客さまの使用電力量で割った、${f.billMonth(month)}の公表単価です。電源調整費のある請求書では、それに合算します。`,
      `This is the unit price published for the ${f.billMonth(month)} bill: our contribution to future generating capacity, divided by all customers' use. A bill with a market adjustment prints it within that.`,
    ),

  relief: say("国の支援による値引き", "Government relief"),
  reliefMonth: (month: Month) =>
    say(
      `国の電気料金支援のうち、${f.month(month)}使用分として公表された単価で値引きしています。`,
      `The government announced this discount per kWh for use in ${f.month(month)}.`,
    ),

  surcharge: say("再生可能エネルギー発電促進賦課金", "Renewable energy surcharge"),
  surchargeYear: (year: number) =>
    say(`国が定めた${year}年度の単価です。`, `The government set this unit price for fiscal year ${year}.`),
  reduction: say("再エネ賦課金の減免額", "Surcharge reduction"),
  reductionRule: say("再エネ賦課金 × 減免率", "Surcharge × reduction ratio"),
  reductionRatio: (percent: string) =>
    say(
      `減免の認定を受けた事業所のため、賦課金の${percent}%を差し引きます。`,
      `This site is certified, so ${percent}% of the surcharge comes off.`,
    ),
}));
