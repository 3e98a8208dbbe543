import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day, Month } from "@/lib/terms/calendar";

/** Changes of contract power. */
export const powerRequestMessages = defineMessages((say, f) => ({
  title: say("契約電力の変更", "Change of contract power"),
  lead: say(
    "変更できる日、毎月の基本料金の増減、精算金を確かめてから申し込めます。",
    "See when it can start, what it does to your monthly charge and whether a settlement is due, before you ask.",
  ),
  newKw: say("変更後の契約電力", "New contract power"),
  wishedDate: say("ご希望の日", "Preferred date"),
  negotiated: {
    newKwHint: say(
      "契約電力を超えた月には、契約超過金がかかります。",
      "An excess charge applies in any month when demand goes above it.",
    ),
    wishedDate: say("変更のご希望日", "Preferred start date"),
  },
  actualDemand: {
    newKwHint: say(
      "実量制のご契約は、受電設備を増減する場合に限り変更できます。変更後の設備に見合う値を入力してください。",
      "Under actual-demand sizing, you can ask for a change only if your receiving equipment changes. Enter the power that the new equipment calls for.",
    ),
    wishedDate: say("受電設備を変更する日", "Date the equipment changes"),
  },
  earliestHint: (day: Day) =>
    say(`空欄の場合は、最短の${f.day(day)}からになります。`, `Leave it blank for the earliest date, ${f.day(day)}.`),
  soonest: say("最短の日", "As soon as possible"),
  equipmentNote: say("受電設備の変更内容", "What changes in the receiving equipment"),
  agreedDate: say("合意する変更日", "Agreed date"),
  asTheTermsGive: say("約款どおり", "As the terms give it"),
  agreesToYoung: say("1年未満の契約電力の減少に合意する", "Agree to removing power held under a year"),
  mayRemoveRecentHint: say(
    "該当する場合に限ります。精算金を請求します。",
    "Only where it applies. The settlement is then billed.",
  ),

  effectiveOn: say("変更日", "Takes effect on"),
  fromBill: (month: Month, fromKw: number, toKw: number) =>
    say(
      `${f.billMonth(month)}から ${f.kw(fromKw)} → ${f.kw(toKw)}`,
      `${f.kw(fromKw)} → ${f.kw(toKw)} from the ${f.billMonth(month)} bill`,
    ),
  monthlySaving: say("基本料金の減少（1か月）", "Monthly saving"),
  monthlyRise: say("基本料金の増加（1か月）", "Monthly increase"),
  monthlyBasic: say("変更後の基本料金（1か月）", "Monthly basic charge"),
  was: (yen: number) => say(`変更前は${f.yen(yen)}`, `It was ${f.yen(yen)}`),
  settlement: say("精算金", "Settlement"),
  once: say("1回限りのご請求です", "Billed once"),
  noSettlement: say("精算の対象となる減少はありません", "No power held under a year is removed"),
  excess: (months: number) =>
    say(`契約超過金（直近${months}か月で試算）`, `Excess charges, on the last ${months} months`),
  monthsOver: (count: number) =>
    count
      ? say(`超過する月が${count}回あります`, `${count} ${count === 1 ? "month" : "months"} would have been over`)
      : say("超過する月はありません", "No month would have been over"),

  whyNotice: (noticeDate: Day, from: Day) =>
    say(
      `変更には2か月前のお申し出が必要です（約款第18条第2項）。${f.day(noticeDate)}のお申し出の2か月後は、${f.day(from)}です。`,
      `A change needs two months' notice (Art. 18.2). Two months from a notice on ${f.day(noticeDate)} is ${f.day(from)}.`,
    ),
  whyWished: (day: Day) => say(`ご希望日は${f.day(day)}です。`, `You asked for ${f.day(day)}.`),
  whyEquipment: (day: Day) =>
    say(
      `設備を変更する${f.day(day)}を含む期間の、次の期間からが対象です。`,
      `It counts from the period after the one that holds ${f.day(day)}, when the equipment changes.`,
    ),
  whyMeteringDay: (day: Day) =>
    say(
      `契約電力は計量期間ごとに変わるため、その後の最初の計量日である${f.day(day)}からになります。`,
      `Contract power changes by whole metering periods, so it starts on the first metering day from then: ${f.day(day)}.`,
    ),
  whyAgreed: (day: Day) =>
    say(
      `お客さまと当社の合意により、計量日の${f.day(day)}からとします（約款第18条第2項）。`,
      `We have agreed with you on the metering day of ${f.day(day)} (Art. 18.2).`,
    ),

  recentPower: (freeFrom: Day) =>
    say(
      `供給開始または増加から1年未満の契約電力は、原則として減らせません。当社が合意した場合に限り、精算金をお支払いのうえ変更できます。${f.day(freeFrom)}からの変更なら、合意も精算金も不要です。`,
      `As a rule, power held for under a year cannot be reduced. It can if we expressly agree, and a settlement is then due. From ${f.day(freeFrom)} you need neither.`,
    ),
  belowPeak: ({ billMonth, maxDemandKw: kw }: { billMonth: Month; maxDemandKw: number }) =>
    say(
      `${f.billMonth(billMonth)}の最大需要電力${f.kw(kw)}は、変更後の契約電力を上回ります。超えた分には基本料金の1.5倍の契約超過金がかかり、当社が契約電力を引き上げることがあります。`,
      `Your demand reached ${f.kw(kw)} on the ${f.billMonth(billMonth)} bill, above the new contract power. Each kW over costs 1.5 times the basic price, and we may then raise the contract power.`,
    ),
  demandWins: ({ billMonth, maxDemandKw: kw }: { billMonth: Month; maxDemandKw: number }) =>
    say(
      `${f.billMonth(billMonth)}の最大需要電力は${f.kw(kw)}でした。変更後も同じようにお使いになると、契約電力はその値まで上がります。`,
      `Your demand reached ${f.kw(kw)} on the ${f.billMonth(billMonth)} bill. If it does so after the change, the contract power rises to match.`,
    ),
  beyondHighVoltage: (kw: number, currentKw: number, limitKw: number) =>
    say(
      `${f.kw(kw)}で間違いありませんか。現在は${f.kw(currentKw)}です。高圧で供給できるのは原則として${f.kw(limitKw)}未満で、それ以上は特別高圧への切り替えが必要です。`,
      `Is ${f.kw(kw)} right? You now have ${f.kw(currentKw)}. High voltage normally serves less than ${f.kw(limitKw)}, and more than that needs an extra-high-voltage supply.`,
    ),
  unusualSize: (kw: number, currentKw: number) =>
    say(
      `${f.kw(kw)}で間違いありませんか。現在の${f.kw(currentKw)}と大きく異なります。桁をご確認ください。`,
      `Is ${f.kw(kw)} right? It is far from your present ${f.kw(currentKw)}. Check the digits.`,
    ),
  unusualNote: say("契約電力を大きく変える理由", "Why the power changes so much"),
  wishMissed: (wished: Day, day: Day, isTooSoon: boolean) =>
    say(
      `ご希望の${f.day(wished)}には変更できません。${isTooSoon ? "変更には2か月前のお申し出が必要なため" : "契約電力は計量日にしか変えられないため"}、${f.day(day)}からになります。`,
      `The change cannot start on ${f.day(wished)} as you wished. ${isTooSoon ? "It needs two months' notice" : "Power changes only on a metering day"}, so it starts on ${f.day(day)}.`,
    ),
  netOver: (months: number) =>
    say(`差し引き（直近${months}か月と同じご使用の場合）`, `Net effect, on the last ${months} months' use`),
  net: (savingYen: number) =>
    savingYen < 0
      ? say(`${f.yen(-savingYen)}の負担増`, `${f.yen(-savingYen)} more`)
      : say(`${f.yen(savingYen)}の削減`, `${f.yen(savingYen)} less`),
  netOf: (hasSettlement: boolean) =>
    hasSettlement
      ? say("基本料金、契約超過金、1回限りの精算金の合計", "Basic and excess charges, and the one-off settlement")
      : say("基本料金と契約超過金の合計", "Basic and excess charges together"),
  becomesNegotiated: say(
    "契約電力が500 kW以上になると、協議制のご契約に切り替わります。",
    "At 500 kW the contract moves to negotiated power.",
  ),
  billedWith: (month: Month) =>
    say(
      `精算金は、変更後最初の${f.billMonth(month)}の請求書でご請求します。`,
      `The settlement goes on the ${f.billMonth(month)} bill, the first at the new power.`,
    ),
  monthlyWorking: (basicUnit: string, powerFactor: number) =>
    say(
      `1か月の基本料金は、契約電力 × ${f.yen(basicUnit)} × (185 − 力率${powerFactor}) ÷ 100 で計算しています（約款第8条第2項）。`,
      `A month's basic charge is contract power × ${f.yen(basicUnit)} × (185 − a power factor of ${powerFactor}) ÷ 100 (Art. 8.2).`,
    ),
  withReserve: say(
    "契約電力に連動する予備電力の基本料金も含みます。",
    "It includes the reserve supply, whose power follows the contract power.",
  ),
  netWorking: (months: number, savingYen: number, excessBeforeYen: number) =>
    say(
      `直近${months}か月と同じご使用なら、基本料金と契約超過金を合わせて、${months}か月で${f.yen(Math.abs(savingYen))}${savingYen < 0 ? "高く" : "安く"}なります（精算金を除く）。`,
      `With the demand of the last ${months} months, basic and excess charges together would be ${f.yen(Math.abs(savingYen))} ${savingYen < 0 ? "more" : "less"} over that time, before any settlement.`,
    ) +
    (excessBeforeYen
      ? say(
          `変更しない場合の契約超過金は${f.yen(excessBeforeYen)}です。`,
          ` Without the change, excess charges come to ${f.yen(excessBeforeYen)}.`,
        )
      : ""),
  noDemand: say(
    "最大需要電力の実績がないため、契約超過金は試算していません。",
    "There is no record of demand yet, so excess charges are not estimated.",
  ),
  agreedValue: say(
    "変更後12か月の契約電力は、この値と、変更後の最大需要電力の大きいほうです（約款第8条第1項）。",
    "For twelve months the contract power is this value or your demand since the change, whichever is larger (Art. 8.1).",
  ),
  followsDemand: say(
    "契約電力は、引き続き実際の最大需要電力で決まります。基本料金は、需要がこの値に達した場合の金額です。",
    "The contract power still follows your actual demand. The basic charge shown applies once demand reaches this value.",
  ),
  staysRecent: (day: Day) =>
    say(
      `増えた分を${f.day(day)}より前に減らす、または解約する場合は、精算金がかかります。`,
      `If you give up the added power or cancel before ${f.day(day)}, a settlement is due.`,
    ),
  demandTable: (months: number, kw: number) =>
    say(
      `直近${months}か月の最大需要電力と${f.kw(kw)}の比較`,
      `Demand of the last ${months} months against ${f.kw(kw)}`,
    ),
  demandHead: [
    say("請求月", "Bill month"),
    say("最大需要電力", "Maximum demand"),
    say("超える分", "Over by"),
    say("契約超過金", "Excess charge"),
  ],
  demandChart: say(
    "月ごとの最大需要電力と契約電力のグラフ。数値は表にあります。",
    "Chart of each month's maximum demand and contract power. The table has the figures.",
  ),
  demandHistory: say("最大需要電力と契約電力の推移", "Demand and contract power"),
  asTable: say("月ごとの数値を見る", "See the figures by month"),

  raise: say("超過による契約電力の引上げ", "Contract power raised after an excess"),
  raiseLead: say(
    "契約電力を超えた最大需要電力以上の値に、次の期間から引き上げます。",
    "Raise it, from the next period, to no less than the demand that passed it.",
  ),
  whyRaised: ({ billMonth, maxDemandKw, contractKw }: { billMonth: Month; maxDemandKw: number; contractKw: number }) =>
    say(
      `${f.billMonth(billMonth)}の最大需要電力${f.kw(maxDemandKw)}が契約電力${f.kw(contractKw)}を超えたため、その後の期間から引き上げます（約款第18条第2項(1)）。`,
      `Demand on the ${f.billMonth(billMonth)} bill was ${f.kw(maxDemandKw)}, above the contract power of ${f.kw(contractKw)}, so it is raised from a later period (Art. 18.2(1)).`,
    ),
  negotiate: say("協議制への切り替え", "Move to negotiated power"),
  negotiateLead: say(
    "500 kWに達した実量制の契約に、お客さまと協議した契約電力を定めます。",
    "Fix the power agreed with the customer for an actual-demand contract that has reached 500 kW.",
  ),
  whyNegotiated: say(
    "500 kW以上の契約電力は協議で定めます（約款第8条第1項）。切り替え後は、これを超えた月に契約超過金がかかります。",
    "From 500 kW up, contract power is set by agreement (Art. 8.1). From then on, a month that passes it bears an excess charge.",
  ),
}));
