import { defineMessages } from "@/lib/i18n/define-messages";

/** The imports of contracts and of their past. */
export const contractImportMessages = defineMessages((say, format) => ({
  supplied: say("電圧・契約電力・単価", "Voltage, power and prices"),
  title: say("契約（高圧・特別高圧）", "Contracts (high voltage)"),
  description: say(
    "1行に1契約です。お客さまとご使用場所も、未登録なら同時に登録します。登録済みの契約は、支払方法と振替口座だけを更新します。",
    "One contract a row. Customers and sites are created as needed. Of a contract that is already stored, only the payment method and account are updated.",
  ),
  unit: say("契約", "Contracts"),
  exampleCustomer: say("見本工業株式会社", "Sample Industries Ltd"),
  exampleSite: say("本社工場", "Main works"),
  exampleAddress: say("東京都品川区見本1-2-3", "1-2-3 Mihon, Shinagawa, Tokyo"),
  exampleAttention: say("経理部", "Accounts"),
  customerHint: say("同じ番号の行は、1つのお客さまになります。", "Rows with one number belong to one customer."),
  supplyPointHint: say("22桁。先頭の2桁でエリアが決まります。", "22 digits. The first two give the area."),
  meteringDayHint: say("1～31。検針日とも呼びます。", "1 to 31."),
  contractDateHint: say("空欄なら供給開始日です。", "The supply start, if blank."),
  firstBillMonthHint: say(
    "このポータルで最初に請求する月。供給中の契約を移行するときに入力します。空欄なら供給開始から請求します。",
    "The first month that the portal bills, for a contract that is already running. If blank, it bills from the supply start.",
  ),
  contractKwHint: say(
    "協議制の場合のみ。供給開始時の値です。その後の変更は「契約電力・単価の変更履歴」で取り込みます。",
    "Negotiated only, as at the supply start. Later changes have an import of their own.",
  ),
  basicUnitHint: say(
    "税込の円/kW。単価は供給開始時のものです。その後の変更は「契約電力・単価の変更履歴」で取り込みます。",
    "Yen per kW with tax. Prices are those at the supply start; later changes have an import of their own.",
  ),
  bandHint: (schemes: string[]) =>
    say(`税込の円/kWh。${format.list(schemes)}で使います。`, `Yen per kWh with tax. For: ${schemes.join("; ")}.`),
  lossCorrectionHint: say(
    "計量電圧が供給電圧と異なり、3%を加える場合は「あり」。",
    "Yes if the meter's voltage differs from the supply's, which adds 3%.",
  ),
  saturdayHint: say("平日・休日別の場合のみ。", "Only for weekday and holiday prices."),
  paymentHint: say("空欄なら銀行振込です。", "Bank transfer, if blank."),
  debitHint: say("口座振替の場合のみ。", "For direct debit only."),
  differs: (contractNumber: string) =>
    say(
      `登録済みの契約 ${contractNumber} と値が異なります。取り込みでは上書きしません。契約の画面で変更してください。`,
      `This differs from the stored contract ${contractNumber}, and an import does not overwrite it. Change it on the contract's page.`,
    ),
  detailsKept: (name: string) =>
    say(
      `「${name}」は先に登録された内容と異なります。先の内容をそのまま使います。`,
      `The details of "${name}" differ from those given before. The earlier ones are kept.`,
    ),
  newParties: (customers: number, sites: number) =>
    say(
      `契約（新しいお客さま ${format.number(customers)}件、新しいご使用場所 ${format.number(sites)}件）`,
      `Contracts (new customers: ${format.number(customers)}; new sites: ${format.number(sites)})`,
    ),
  billedFromStart: (count: number) =>
    say(
      `${format.number(count)}件は供給開始から3か月以上たっていますが、「最初の請求月」が空欄です。供給開始からのすべての月が請求の対象になります。他のシステムで請求済みの月があれば、入力してください。`,
      `${format.number(count)} of these began over three months ago and have no first bill month, so every month since the supply start can be billed. Fill it in if another system billed some of them.`,
    ),
  toContracts: say("契約の一覧へ", "Go to the contracts"),

  unknownContract: (number: string) =>
    say(
      `契約番号 ${number} は登録されていません。先に契約を取り込んでください。`,
      `No contract has the number ${number}. Import the contracts first.`,
    ),
  toMovingIn: say("移行の手順へ", "Back to moving in"),
  pastDemand: say("過去の最大需要電力", "Past demand"),
  pastDemandDescription: say(
    "移行前の各月の最大需要電力です。実量制の契約電力を決めるために使います。",
    "The maximum demand of each month before moving in, from which actual-demand contract power is found.",
  ),
  pastPeriods: say("過去の請求実績", "Past periods"),
  pastPeriodsDescription: say(
    "移行前の各月の契約電力、使用電力量、料金です。解約や契約電力の減少の試算に使います。",
    "The contract power, use and charges of each month before moving in, which estimates for cancelling or reducing power need.",
  ),
  months: say("月数", "Months"),
  byMonth: say("契約・請求月ごとの内容", "By contract and month"),
  basicHint: say(
    "常時供給分の税込額。力率の割引・割増と日割の後の額です。",
    "Of the main supply, with tax, after power factor and part periods.",
  ),
  energyHint: say(
    "常時供給分の税込額。調整額と賦課金は含めません。",
    "Of the main supply, with tax, without adjustments or surcharge.",
  ),
  standbyHint: say(
    "予備電力と自家発補給電力の基本料金と電力量料金の合計。",
    "The basic and energy charges of reserve and backup supply together.",
  ),
  demandChanges: (count: number) =>
    say(
      `${format.number(count)}件の契約で、発行済みの請求書が参照した期間の最大需要電力が変わります。取り込み後、差額を確認して訂正してください。`,
      `This changes past demand that issued bills looked back on (contracts: ${format.number(count)}). After the import, check the difference and correct them.`,
    ),
  changes: say("契約電力・単価の変更履歴", "Changes of power and prices"),
  changesDescription: say(
    "供給開始後の契約電力と単価の変更を、1行に1日分ずつ取り込みます。登録済みの行は上書きしません。",
    "Changes of contract power and of prices since the supply start, one day a row. Stored rows are never overwritten.",
  ),
  changesUnit: say("変更", "Changes"),
  afterChange: say("変更後", "Changed to"),
  exampleReason: say("設備の増設", "New equipment"),
  underBills: say(
    "この日以降の請求書を発行済みです。誤りを正す場合は、契約の画面で変更してください。",
    "Bills have been issued for these days. To correct a mistake, use the contract's page.",
  ),
  fromDayHint: say("変更後の値を使い始めた計量日。", "The metering day from which the new values applied."),
  changedKwHint: say(
    "変更後の値。設備増加分は、増えたkWです。契約電力を変えない行は空欄にします。",
    "The new value; for an equipment increase, the kW added. Blank if the power did not change.",
  ),
  powerKindHint: say("空欄なら協議による契約電力です。", "Negotiated power, if blank."),
  changedPricesHint: say("単価を変えない行は空欄にします。", "Blank if the prices did not change."),
  emptyChange: say("契約電力か単価のどちらかを入力してください。", "Give a contract power, prices or both."),
  pricesIncomplete: say(
    "料金区分と基本料金単価の両方が必要です。",
    "Prices need both the time bands and the basic unit price.",
  ),
}));
