import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day, Month } from "@/lib/terms/calendar";

/** Staff's pages of customers, sites and contracts. */
export const backOfficeMessages = defineMessages((say, format) => ({
  customerSearchHint: say("名称、カナ、お客さま番号", "Name, kana or number"),
  contractSearchHint: say("名称、契約番号、地点番号", "Name or any number"),
  noCustomers: say("お客さまはまだ登録されていません", "There are no customers yet"),
  noContracts: say("契約はまだ登録されていません", "There are no contracts yet"),
  howToAdd: say(
    "ひな形からまとめて取り込むか、お客さま、ご使用場所、契約の順に1件ずつ登録します。",
    "Import them from a template, or enter a customer, then its site, then the contract.",
  ),
  whereToAdd: say(
    "1件ずつ登録する場合は、お客さまの画面でご使用場所を選びます。",
    "To add a single contract, choose its site on the customer's page.",
  ),
  importContracts: say("ファイルから取り込む", "Import a file"),
  newCustomer: say("お客さまを登録", "Add a customer"),
  editCustomer: say("お客さま情報の変更", "Edit the customer"),
  newSite: say("ご使用場所を追加", "Add a site"),
  editSite: say("ご使用場所の変更", "Edit the site"),
  newContract: say("高圧の契約を登録", "Add a high-voltage contract"),
  newHighVoltage: say("高圧・特別高圧の契約を登録", "Add a high-voltage contract"),
  newLowVoltage: say("低圧の契約を登録", "Add a low-voltage contract"),
  editContract: say("契約内容の変更", "Edit the contract"),
  register: say("登録する", "Add"),
  registered: say("登録しました。", "Added."),
  removed: say("削除しました。", "Deleted."),
  sites: say("ご使用場所と契約", "Sites and contracts"),
  siteCount: say("ご使用場所", "Sites"),
  noSites: say("ご使用場所はまだありません", "It has no sites yet"),
  contracts: say("契約", "Contracts"),
  users: say("ユーザー", "Users"),
  manageUsers: say("ユーザーと招待", "Users and invitations"),
  notInvited: say("未招待", "Not invited"),
  invite: say("ユーザーを招待する", "Invite a user"),
  nobodyInvited: say(
    "このお客さまには、ポータルにログインできるユーザーがいません。",
    "Nobody at this customer can sign in to the portal yet.",
  ),
  viewAs: say("お客さまの画面を見る", "View as this customer"),
  customerDetails: say("お客さま情報", "Customer details"),
  kanaHint: say("振込の名義と照合するために使います。", "Used to match the names on bank transfers."),
  addressHint: say("請求書の宛先になります。", "Where bills are addressed."),
  payerCodeHint: say("振込の照合に使う10桁の番号。", "Ten digits that identify its bank transfers."),
  removeSite: say("このご使用場所を削除", "Delete this site"),
  removeContract: say("この契約を削除", "Delete this contract"),
  sureToRemove: (name: string) =>
    say(`${name}を削除しますか。元には戻せません。`, `Delete ${name}? This cannot be undone.`),

  statuses: {
    upcoming: say("供給開始前", "Not started"),
    running: say("供給中", "Active"),
    ending: say("終了予定", "Ending"),
    ended: say("終了", "Ended"),
    withdrawn: say("開始前に取りやめ", "Withdrawn"),
  },
  outgrown: say("500 kWに達した実量制", "Actual demand at 500 kW"),
  outgrownAlert: say(
    "契約電力が500 kWに達しました。お客さまと協議し、「契約電力」で協議による契約電力を登録してください。",
    "Its contract power has reached 500 kW. Agree a figure with the customer, and enter it as negotiated power below.",
  ),
  contractTitle: (number: string) => say(`契約 ${number}`, `Contract ${number}`),
  contractDetails: say("契約内容", "Contract details"),
  term: say("契約期間", "Current term"),
  enterRequest: say("お申込み・通知を登録", "Enter a request or notice"),
  fixedOnceBilled: say(
    "請求書を発行済みのため、電圧区分、契約電力の決め方、計量日、供給開始日は変更できません。",
    "Bills have been issued, so the voltage, sizing, metering day and supply start are fixed.",
  ),
  sizingHints: {
    negotiated: say("500 kW以上と特別高圧", "From 500 kW, and all extra-high voltage"),
    "actual-demand": say(
      "500 kW未満。過去1年の最大需要電力で決まります",
      "Below 500 kW: the past year's maximum demand",
    ),
  },
  initialKwHint: say("協議制の場合のみ。供給開始時の値です。", "Negotiated only, as at the supply start."),
  lossCorrectionHint: say(
    "計量電圧が供給電圧と異なる場合に、計量値に3%を加えます。",
    "Adds 3% to readings taken at another voltage than the supply's.",
  ),
  firstPrices: say("供給開始時の料金単価（税込）", "Prices at the supply start, with tax"),

  prices: say("料金単価", "Prices"),
  pricesLead: say(
    "税込です。お客さまへの通知が必要な改定は「料金改定」から行います。",
    "With tax. A revision that the customer must be told of is made under Price revisions.",
  ),
  addPrices: say("単価を追加・修正する", "Add or correct prices"),
  fromDayHint: say(
    "計量日を入力します。登録済みの適用開始日を入力すると、その行を修正します。",
    "A metering day. Giving the date of an existing row corrects that row.",
  ),
  inForce: say("適用中", "In force"),
  removeRow: say("誤って登録した行を削除する", "Delete a row entered by mistake"),
  rowToRemove: say("削除する行", "Row to delete"),
  sureToRemoveRow: say("選んだ行を削除しますか。", "Delete the chosen row?"),
  powerLead: say(
    "供給開始時の値と、その後の記録です。お客さまからの増減のお申込みは、精算を伴うため「お申込み」で扱います。",
    "The value at the supply start and what followed. A change that the customer asks for goes through Requests, which works out any settlement.",
  ),
  byDemand: say(
    "実量制のため、契約電力は毎月の最大需要電力から決まります。",
    "Sized by actual demand: the meter sets the contract power each month.",
  ),
  addPower: say("契約電力を追加・修正する", "Add or correct contract power"),
  powerKwHint: say("設備増加分は、増えたkWを入力します。", "For an equipment increase, the kW added."),
  willCorrect: say("発行済みの請求書を訂正する", "I will correct the issued bills"),
  willCorrectHint: say(
    "請求済みの期間の誤りを正す場合にチェックします。",
    "Tick this to correct a mistake in a period that has been billed.",
  ),
  changePayment: say("支払方法を変更する", "Change the payment method"),
  debitAccountHint: say(
    "口座振替の場合は、振替口座をすべて入力します。",
    "For direct debit, fill in the whole account.",
  ),
  certificates: say("再エネ賦課金の減免認定", "Surcharge reduction"),
  certificatesLead: say(
    "申出の後に始まる最初の5月分から1年間、減免します。年度ごとに登録します。",
    "It applies for a year, from the first May bill whose period starts after the notice. Enter one for each year.",
  ),
  addCertificate: say("認定を登録する", "Enter a certificate"),
  covers: say("対象の請求月", "Bill months"),
  monthRange: (first: Month, last: Month) => `${format.billMonth(first)}${say("～", " – ")}${format.billMonth(last)}`,
  certificateOf: (day: Day) => say(`${format.day(day)}申出の認定`, `Certificate notified on ${format.day(day)}`),
  revoke: say("認定の取消を登録する", "Record a revocation"),
  certificate: say("認定", "Certificate"),
  revokeHint: say(
    "取消日を含む期間まで減免します。空欄で保存すると、取消を取り下げます。",
    "The reduction lasts through the period that holds this day. Leave it blank to undo a revocation.",
  ),
  months: say("月ごとの実績", "Month by month"),
  monthsLead: say(
    "発行済みの請求書、移行前の実績、登録済みの力率です。",
    "Issued bills, figures from before moving in, and stored power factors.",
  ),
  noMonths: say("実績はまだありません", "There are no figures yet"),
  earlierMonths: (count: number) =>
    say(`それ以前の${count}か月`, count === 1 ? "1 earlier month" : `${count} earlier months`),
  bill: say("請求書", "Bill"),
  beforeMovingIn: say("移行前", "Before moving in"),
  enterPowerFactor: say("力率を入力する", "Enter a power factor"),
  enterPastDemand: say("移行前の最大需要電力を入力する", "Enter demand from before moving in"),

  auditCustomer: (isNew: boolean, name: string) =>
    isNew
      ? say(`お客さま「${name}」を登録`, `Added the customer ${name}`)
      : say(`お客さま「${name}」を変更`, `Edited the customer ${name}`),
  auditSite: (isNew: boolean, name: string) =>
    isNew
      ? say(`ご使用場所「${name}」を登録`, `Added the site ${name}`)
      : say(`ご使用場所「${name}」を変更`, `Edited the site ${name}`),
  auditSiteRemoved: (name: string) => say(`ご使用場所「${name}」を削除`, `Deleted the site ${name}`),
  auditContract: (number: string) => say(`契約 ${number} を登録`, `Added contract ${number}`),
  auditContractRemoved: (number: string) => say(`契約 ${number} を削除`, `Deleted contract ${number}`),
  auditChanged: (number: string, part: string) =>
    say(`契約 ${number} の${part}を変更`, `Changed contract ${number}: ${part}`),
}));
