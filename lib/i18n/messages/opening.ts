import { defineMessages } from "@/lib/i18n/define-messages";

/** Money brought in from an earlier system. */
export const openingMessages = defineMessages((say, format) => ({
  balancesTitle: say("移行前の未収金・預り金", "Open balances"),
  balancesDescription: say(
    "以前のシステムで発行し、まだ支払われていない請求を1行ずつ登録します。登録後は通常の請求書と同じように入金を消し込めます。",
    "One row for each bill that an earlier system issued and that is still unpaid. Payments then clear it like any other bill.",
  ),
  balances: say("残高", "Balances"),
  billNumber: say("請求書番号", "Bill number"),
  billNumberHint: say(
    "以前のシステムでの番号。空欄なら契約番号と請求月から付けます。",
    "Its number in the earlier system. If blank, one is made of the contract number and the month.",
  ),
  issuedOn: say("発行日", "Issued on"),
  dueOn: say("支払期日", "Due date"),
  owed: say("未収額", "Amount owed"),
  owedHint: say(
    "残っている額。過入金（預り金）はマイナスで入力します。",
    "What is still owed. Write an overpayment as a negative amount.",
  ),
  interestBase: say("延滞利息の対象額", "Interest base"),
  interestBaseHint: say(
    "未収額のうち、消費税と再エネ賦課金を除いた額。空欄なら延滞利息は付きません。",
    "The part of the amount owed that is neither tax nor surcharge. If blank, it bears no late interest.",
  ),
  baseTooHigh: say(
    "延滞利息の対象額は未収額以下にしてください。",
    "The interest base cannot be more than the amount owed.",
  ),
  numberReserved: say(
    "このポータルが発行する請求書と同じ形式の番号です。先頭に文字を付けてください。",
    "The portal's own bills are numbered in this form. Put a letter before the number.",
  ),
  depositsTitle: say("お預かり中の保証金", "Deposits already held"),
  depositsDescription: say(
    "すでにお預かりしている保証金を、契約ごとに登録します。",
    "The deposit that you already hold for each contract.",
  ),
  plansTitle: say("継続中の分割請求", "Running installment plans"),
  plansDescription: say(
    "継続中の分割請求を登録します。残りの回は、このポータルが発行する請求書に1回ずつ加算されます。",
    "Plans that are still running. The parts that are left go on the bills that this portal issues, one a bill.",
  ),
  planAmountHint: say(
    "請求済みの回を含む総額（税込）。",
    "The whole amount with tax, the parts already billed included.",
  ),
  partsBilled: say("請求済みの回数", "Parts billed"),
  partsBilledHint: say(
    "初回を含みます。請求済みで未払いの分は、未収金の残高に含めてください。",
    "The first part counts. A part that is billed and unpaid belongs in the open balances.",
  ),
  planIsOver: say(
    "すべての回が請求済みです。この行を削除してください。",
    "Every part is billed already. Delete this row.",
  ),
  planTooSmall: say("分割総額は、分割回数以上の金額にしてください。", "The amount must be at least one yen a part."),
  otherPlan: say(
    "この契約と請求月には、内容の異なる分割請求がすでにあります。",
    "This contract already has a different plan for that month.",
  ),
  alreadyMovedIn: say(
    "異なる金額またはお客さまで登録済みです。記帳済みの残高は、取込では変更できません。",
    "This was moved in with another amount or customer. An import cannot change a balance that is in the ledger.",
  ),
  inFuture: say("未来の日付は登録できません。", "This lies in the future."),
  added: (yen: number) => say(`登録する残高（合計 ${format.yen(yen)}）`, `Balances to add: ${format.yen(yen)} in all`),
  toMovingIn: say("移行の手順に戻る", "Back to moving in"),
}));
