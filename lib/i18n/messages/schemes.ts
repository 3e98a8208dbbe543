import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day, Month } from "@/lib/terms/calendar";
import type { Adjustment, AdjustmentScheme } from "@/lib/terms/high-voltage/schemes";
import type { SpotBasis } from "@/lib/terms/high-voltage/schemes/spot";

/** The ways in which a contract passes on the cost of power (H25). */
export const schemeMessages = defineMessages((say, f) => {
  const names = {
    terms: say("約款どおり（燃料費調整・電源調整）", "As the terms: fuel and market"),
    table: say("単価表", "Table of units"),
    spot: say("市場連動", "Market-linked"),
  } satisfies Record<AdjustmentScheme, string>;
  const perKwh = (yen: string): string => `${f.yen(yen)}/kWh`;
  function describe(agreed: Adjustment): string {
    if (agreed.scheme === "terms") return names.terms;
    if (agreed.scheme === "table") return say(`${names.table}「${agreed.table}」`, `${names.table} “${agreed.table}”`);
    const details = f.list([
      say(`損失率${agreed.lossPercent}%`, `losses of ${agreed.lossPercent}%`),
      ...(agreed.floor ? [say(`下限${perKwh(agreed.floor)}`, `floor ${perKwh(agreed.floor)}`)] : []),
      agreed.cap ? say(`上限${perKwh(agreed.cap)}`, `cap ${perKwh(agreed.cap)}`) : say("上限なし", "no cap"),
    ]);
    return say(`${names.spot}（${details}）`, `${names.spot} (${details})`);
  }
  return {
    names,
    describe,
    perKwh,
    scheme: say("調整方式", "Adjustment scheme"),
    unitTable: say("単価表の名称", "Table name"),
    lossPercent: say("損失率", "Loss rate"),
    priceFloor: say("市場価格の下限", "Price floor"),
    priceCap: say("市場価格の上限", "Price cap"),
    forTable: say("調整方式が単価表の場合に入力します。", "For the scheme with a table of units."),
    forSpot: say(
      "調整方式が市場連動の場合に入力します。上限・下限は税抜の円/kWhです。",
      "For the market-linked scheme. The floor and the cap are in yen per kWh before tax.",
    ),
    blankIsTerms: say("空欄は約款どおりです。", "Blank follows the terms."),
    blankKeeps: say(
      "空欄なら変わりません。移行前の変更に限り、同じ行の単価とあわせて指定できます。",
      "Blank leaves it as it is. Only for a change from before moving in, together with that row's prices.",
    ),
    keep: say("変更しない", "No change"),
    chooseTable: say("単価表を指定してください。", "Name the table."),
    unknownTable: (name: string) =>
      say(
        `単価表「${name}」はありません。先に「単価」の「単価表」で、1か月分以上の単価を登録してください。`,
        `There is no table “${name}”. First enter at least one month of it under Rates, Tables.`,
      ),
    lossNeeded: say("損失率を入力してください（例: 3.7）。", "Enter the loss rate, such as 3.7."),
    capBelowFloor: say("上限は、下限以上にしてください。", "The cap cannot be below the floor."),
    notForScheme: say(
      "この調整方式では使いません。空欄にするか、調整方式を見直してください。",
      "This scheme has no use for it. Leave it blank, or check the scheme.",
    ),
    byRevision: say(
      "調整方式の変更は、お客さまへの通知が必要です。料金改定から行ってください。",
      "A change of scheme needs notice to the customer. Make it through a price revision.",
    ),
    changeIt: say("料金改定で調整方式を変える", "Change the scheme by a revision"),
    mend: say("供給開始時の調整方式の誤りを直す", "Put right the scheme agreed at the start"),
    change: (from: string, to: string) => say(`調整方式：${from} → ${to}`, `Adjustment scheme: ${from} → ${to}`),
    spotRisk: say(
      "市場連動では、料金が30分ごとの市場価格で決まり、価格が高騰した月には大きく上がることがあります。",
      "A market-linked bill follows each half hour's market price, and can rise steeply in a month when prices spike.",
    ),

    tables: say("単価表", "Tables of units"),
    tablesLead: say(
      "契約やメニューが名称で指定する、請求月ごとの税込単価です。国の支援による値引き前の値を入力します。マイナスも入力できます。新しい名称を入力すると、新しい単価表になります。",
      "Units by bill month, which contracts and menus name. Enter them with tax and before government relief. They may be negative. A new name starts a new table.",
    ),
    importTables: say("単価表を取り込む", "Import tables"),
    tablesDescription: say(
      "単価表の月ごとの単価を、まとめて登録・訂正します。",
      "Enter or correct the monthly units of named tables.",
    ),
    exampleTable: say("東京エリア標準", "Tokyo standard"),
    newTable: (name: string) =>
      say(
        `「${name}」は新しい単価表になります。名称に誤りはありませんか。`,
        `“${name}” will be a new table. Is the name right?`,
      ),
    billsChange: (count: number) =>
      say(
        `発行済みの請求書${f.number(count)}件が使った単価が変わります。`,
        `This changes a unit that issued bills used (${f.number(count)}).`,
      ),
    commonUnit: say("低圧共通の調整単価", "The common low-voltage unit"),
    menuTable: say("調整単価", "Monthly adjustment"),
    enterUnit: (name: string, month: Month) =>
      say(
        `単価表「${name}」の${f.billMonth(month)}の単価を入力する`,
        `Enter the unit of “${name}” for ${f.month(month)}`,
      ),
    missingPrices: (area: string, day: Day) =>
      say(
        `${area}エリアのJEPX価格が、${f.day(day)}から不足しています。`,
        `JEPX prices for the ${area} area are lacking from ${f.day(day)}.`,
      ),
    fromTable: (name: string) =>
      say(
        `ご契約で定めた単価表「${name}」によります。`,
        `It comes from the table “${name}”, which your contract names.`,
      ),
    comparedAtBilled: say(
      "単価表に単価のない月は、ご請求時の調整単価で比べています。",
      "A month for which a menu's table has no unit is compared at the unit that was billed.",
    ),
    spotApart: say(
      "円/kWh・税込。このほかに、30分ごとの市場価格による料金がかかります。その単価は各請求書でご確認ください。",
      "Yen per kWh, with tax. The charge at each half hour's market price comes on top, and each bill shows its units.",
    ),

    line: say("市場連動料金", "Market-linked charge"),
    remark: (unit: string) => say(`平均${perKwh(unit)}`, `mean ${perKwh(unit)}`),
    rule: say(
      "30分ごとの使用電力量 × その30分の単価 の合計（1銭未満切捨て）",
      "The sum of each half hour's energy × its unit, cut at two decimals",
    ),
    unitRule: (area: string, { lossPercent, taxRate }: SpotBasis) =>
      say(
        `30分ごとの単価は、日本卸電力取引所（JEPX）の${area}エリアの価格 ÷ (1 − 損失率${lossPercent}%) × (1 + 消費税率${taxRate}%) で、1銭未満を切り捨てます。使用電力量は端数処理しません。`,
        `A half hour's unit is the JEPX price for the ${area} area ÷ (1 − losses of ${lossPercent}%) × (1 + tax of ${taxRate}%), cut at two decimals. Its energy is not rounded.`,
      ),
    floored: (floor: string, count: number) =>
      say(
        `価格の下限は${perKwh(floor)}で、${f.number(count)}コマ（30分）に適用しました。`,
        `The floor of ${perKwh(floor)} applied in ${f.number(count)} half hours.`,
      ),
    capped: (cap: string, count: number) =>
      say(
        `価格の上限は${perKwh(cap)}で、${f.number(count)}コマ（30分）に適用しました。`,
        `The cap of ${perKwh(cap)} applied in ${f.number(count)} half hours.`,
      ),
    means: ({ marketMean, evenUnit }: SpotBasis, paidUnit: string) =>
      say(
        `お支払いの平均単価は${perKwh(paidUnit)}です。市場価格の平均は${perKwh(marketMean)}（税抜）で、どの時間も同じ量を使った場合の単価は${perKwh(evenUnit)}です。`,
        `You paid a mean of ${perKwh(paidUnit)}. The market's mean was ${perKwh(marketMean)} before tax, and even use at all hours would have paid ${perKwh(evenUnit)}.`,
      ),
    dearest: say("価格が最も高かった30分", "The dearest half hours"),
    when: say("日時", "When"),
    price: say("市場価格（税抜）", "Market price, before tax"),
    unit: say("単価（税込）", "Unit, with tax"),

    section: say("市場価格とご使用量", "Market prices and your use"),
    paid: say("お支払いの平均単価", "Mean unit that you paid"),
    even: say("市場の平均（同じ条件に換算）", "The market's mean, on your terms"),
    evenNote: (mean: string) =>
      say(
        `市場価格の平均${perKwh(mean)}に、損失・税・上下限を反映`,
        `${perKwh(mean)} on the market, with losses, tax and any limits`,
      ),
    usedWhen: {
      dear: say("価格の高い時間帯に多く使っています", "You used more when prices were high"),
      cheap: say("価格の安い時間帯に多く使っています", "You used more when prices were low"),
    },
    show: say("表示する範囲", "Show"),
    byDay: say("期間全体（日ごと）", "The whole period, by day"),
    chart: say(
      "使用電力量の棒グラフと単価の折れ線。数値は下の表にあります。",
      "Bars of energy used and a line of the unit price. The table below has the figures.",
    ),
    chartLead: say(
      "日を選ぶと、その日の30分ごとの価格とご使用量を表示します。",
      "Choose a day to see its prices and use by the half hour.",
    ),

    shiftTitle: say("価格の高い時間帯の使用をずらした場合", "Moving use out of the dearest hours"),
    shiftLead: ({ percent, hours }: { percent: number; hours: number }) =>
      say(
        `毎日、価格の高い${hours}時間のご使用の${percent}%を、同じ日の安い${hours}時間に移したとして、請求を計算し直しました。最大需要電力は上げない範囲で移しています。`,
        `We priced your bills again with ${percent}% of the use in each day's ${hours} dearest hours moved to its ${hours} cheapest, never raising your maximum demand.`,
      ),
    shiftSaving: say("料金の差", "Difference to the bills"),
    shifted: say("移す電力量", "Energy moved"),
    noShiftSaving: say("この方法では、料金は下がりませんでした。", "This would not have lowered your bills."),
  };
});
