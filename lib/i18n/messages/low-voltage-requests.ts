import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day } from "@/lib/terms/calendar";
import type { SellerGround } from "@/lib/terms/low-voltage/changes";

/** Requests and notices under the low-voltage terms. */
export const lowVoltageRequestMessages = defineMessages((say, f) => ({
  menu: say("メニュー・契約容量等の変更", "Another menu or size"),
  menuLead: say(
    "この1年の請求書を各メニューで計算し直し、比べてからお申し込みになれます。",
    "See the last year's bills under each menu before you choose.",
  ),
  wishedDate: say("変更の希望日", "Preferred date"),
  wishedHint: say("空欄なら、次の計量日からです。", "If blank, from the next metering day."),
  agreedDate: say("合意した変更日", "Agreed date"),
  agreedDateHint: say(
    "ブレーカーの交換日など、計量日以外の日にするときだけ入力します。",
    "Only for a day other than a metering day, such as the day the breaker is changed.",
  ),
  startsOn: say("変更日", "Starts on"),
  whyMeteringDay: say(
    "お申込みの翌日と希望日のうち遅いほうの日以降で、最初の計量日から適用します。",
    "It starts on the first metering day after your request, and not before your preferred date.",
  ),
  whyAgreed: say(
    "当社と合意した日から適用し、その月の料金は前後に分けて計算します。",
    "It starts on the day agreed with us, and that month's charge is split around it.",
  ),
  difference: (bills: number) =>
    say(`過去${bills}か月分での差額`, `Difference over ${bills} ${bills === 1 ? "month" : "months"}`),
  signed: (yen: number) => (yen > 0 ? `+${f.yen(yen)}` : f.yen(yen)),
  fromTo: (before: number, after: number) =>
    say(
      `現在のご契約 ${f.yen(before)} → 変更後 ${f.yen(after)}`,
      `${f.yen(before)} as now, ${f.yen(after)} after the change`,
    ),
  byMenu: (bills: number) =>
    say(`メニューごとの${bills}か月の合計`, `Total of ${bills} ${bills === 1 ? "month" : "months"} under each menu`),
  byMonth: say("月ごとの比較", "Month by month"),
  current: say("現在のご契約", "As now"),
  chosen: say("変更後", "After the change"),
  asCurrent: (name: string) => say(`${name}（現在）`, `${name} (now)`),
  asChosen: (name: string) => say(`${name}（選択中）`, `${name} (chosen)`),
  gap: say("差額", "Difference"),
  comparisonNote: say(
    "実際のご使用量と当時の調整単価・賦課金に、変更日のメニュー単価を当てはめています。ガス料金と一時的な費用は含みません。",
    "Each month keeps its real use, adjustment and surcharge, and takes the menu's prices on the day of the change. Gas and one-off charges are left out.",
  ),
  noBills: say("請求書がまだないため、料金の比較はできません。", "There are no bills yet to compare."),
  spreadWarning: say(
    "30分ごとの計量値がないため、時間帯別の料金は使用量を均等に配分して計算します。",
    "Your meter has no half hours, so time-band prices are taken on use spread evenly.",
  ),
  unitWarning: (before: string, after: string) =>
    say(
      `このメニューは大きさの単位が${before}から${after}に変わります。数値をご確認ください（10 Aがおよそ1 kVAです）。`,
      `This menu is sized in ${after}, not ${before}. Check the figure: 10 A is about 1 kVA.`,
    ),
  constructionNote: say(
    "変更の手数料はありません。工事が必要な場合は、その費用を着工前にご請求します（約款35）。",
    "The change itself is free. If it needs construction, we bill that before the work (§35).",
  ),
  sameMenu: say(
    "現在のご契約と同じです。別のメニューか大きさを選んでください。",
    "That is what you have now. Choose another menu or size.",
  ),
  changeIsOpen: (number: string) =>
    say(
      `同じ種類のお申込み（${number}）が手続き中です。先にそちらを取り下げてください。`,
      `Request ${number} of this kind is still open. Withdraw it first.`,
    ),
  outsideUnbilled: (firstDay: Day) =>
    say(
      `変更日は、${f.day(firstDay)}以降の供給期間内の日にしてください。`,
      `The change must fall within the supply, on ${f.day(firstDay)} or later.`,
    ),

  moveOut: say("お引越し・閉店による解約", "Move-out"),
  moveOutLead: say(
    "電気のご使用をやめる日をお知らせください。解約金はかかりません。",
    "Tell us the day you stop using power here. There is no fee.",
  ),
  moveOutDate: say("解約希望日", "Preferred cancellation date"),
  notBilledHint: say("この日の分はご請求しません。", "This day itself is not billed."),
  possibleDate: say("処置が可能になった日", "Day on which it could be done"),
  possibleHint: say(
    "当社の責によらず、希望日に処置できないときだけ入力します（約款31(1)②）。",
    "Only where the preferred date cannot be kept through no fault of ours (§31(1)).",
  ),
  whyWished: say(
    "お申し出の希望日が解約日です（約款31(1)）。",
    "Your preferred date is the cancellation date (§31(1)).",
  ),
  billedAlready: say(
    "この期間の請求書は発行済みです。解約により内容が変わる請求書は、当社が訂正します。",
    "This period has been billed. We will correct any bill that the end changes.",
  ),
  whyLate: (noticeDate: Day) =>
    say(
      `希望日を過ぎた${f.day(noticeDate)}のお申し出のため、その日（当社の休日なら翌営業日）が解約日です（約款31(1)①）。`,
      `You told us on ${f.day(noticeDate)}, after the preferred date, so it ends on that day or our next working day (§31(1)).`,
    ),
  whyPossible: say(
    "解約の処置が可能になった日が解約日です（約款31(1)②）。",
    "It ends on the day on which that became possible (§31(1)).",
  ),
  switch: say("他社への切り替え", "Switch to another retailer"),
  switchLead: say(
    "新しい小売電気事業者の供給が始まる日に、ご契約を終了します。解約金はかかりません。",
    "The contract ends on the day the new supply starts. There is no fee.",
  ),
  newSupplyStart: say("新しい事業者の供給開始日", "Start of the new supply"),
  newRetailer: say("新しい小売電気事業者", "New retailer"),
  whySwitch: say(
    "新しい供給が始まる日が解約日です（約款31(2)）。",
    "The day the new supply starts is the cancellation date (§31(2)).",
  ),
  cancellationDate: say("解約日", "Cancellation date"),
  billedUntil: (day: Day) => say(`ご請求は${f.day(day)}の分までです`, `The last day billed is ${f.day(day)}`),
  neverSupplied: say("供給は始まりません", "Supply does not start"),
  fee: say("解約金", "Cancellation fee"),
  prorationNote: say(
    "最後の期間が30日に満たないときは、基本料金を日割りします（約款18）。",
    "If the last period is under 30 days, its basic charge is prorated (§18).",
  ),
  worksNote: say(
    "工事費などを送配電事業者から請求された場合は、別にご請求します（約款35、36）。",
    "If the grid operator charges for works, we bill that separately (§35, §36).",
  ),

  retailerEnd: say("当社からの解約・契約の終了", "Ending by us"),
  retailerEndLead: say(
    "未払いなどによる解約と、届け出のない転出による終了です。",
    "A cancellation for arrears or another cause, or the end after an unreported move-out.",
  ),
  ground: say("事由", "Ground"),
  grounds: {
    arrears: say("料金などの未払い、手続きの支障", "Unpaid debts, or missing information"),
    credit: say("信用状態の悪化、約款違反", "Insolvency or breach of the terms"),
    impossible: say("供給が不可能または著しく困難", "Supply is impossible or very difficult"),
    gridStopped: say("送配電事業者による供給の停止", "Stopped by the grid operator"),
    vacated: say("届け出のない転出", "Unreported move-out"),
    antiSocial: say("反社会的勢力との関係", "Anti-social ties"),
  } satisfies Record<SellerGround, string>,
  groundRules: {
    arrears: say("事前にお知らせして解約します（約款32(1)①）。", "Cancelled after notice (§32(1))."),
    credit: say("事前にお知らせして解約します（約款32(1)③）。", "Cancelled after notice (§32(1))."),
    impossible: say("事前にお知らせして解約します（約款32(3)）。", "Cancelled after notice (§32(3))."),
    gridStopped: say("事前のお知らせなく解約できます（約款32(1)②）。", "May be cancelled without notice (§32(1))."),
    vacated: say(
      "入力した日にかかわらず、当社が承認した日に終了します。合算中のガスだけを解約して転出した場合も同じです（約款32(2)）。",
      "Ends on the day of our approval, whatever date is entered; also where only the combined gas was cancelled on moving (§32(2)).",
    ),
    antiSocial: say(
      "直ちに解除し、未払いの料金はすぐに支払期限となります（約款40）。",
      "Ends at once, and every unpaid bill falls due (§40).",
    ),
  } satisfies Record<SellerGround, string>,
  groundNote: say("経緯（お客さまへのお知らせに載ります）", "What happened; the customer reads this"),

  name: say("契約名義の変更", "Change of name"),
  nameLead: say(
    "社名の変更や、別の方へのご契約の引き継ぎです。電気は止まりません。",
    "A new company name, or a new holder who takes the contract over. Supply goes on.",
  ),
  relation: say("変更の内容", "What changes"),
  relations: {
    renamed: say("同じ法人・個人の名称の変更", "The same holder has a new name"),
    successor: say("別の法人・個人への引き継ぎ", "Someone else takes over"),
  },
  relationRules: {
    renamed: say(
      "すべてのご契約で、今後の請求書の宛名が変わります。",
      "Future bills of all your contracts carry the new name.",
    ),
    successor: say(
      "新しい名義の方が、未払いの料金と未請求の期間を含むすべての権利義務を引き継ぎます（約款30）。",
      "The new holder takes over all rights and debts, unpaid bills and unbilled periods included (§30).",
    ),
  },
  newName: say("新しい名義", "New name"),
  addressHint: say("引き継ぎの場合に入力します。", "For a new holder."),
  addressNeeded: say("新しい名義の方の住所を入力してください。", "Enter the new holder's address."),
  successorNote: say(
    "引き継ぎの事情と、新しい名義の方の連絡先",
    "Why it is taken over, and how to reach the new holder",
  ),
  customerNumber: say("新しい名義のお客さま番号", "New holder's customer number"),
  customerNumberHint: say(
    "登録済みのお客さまなら、その番号。空欄なら新しく登録します。",
    "That of an existing customer. If blank, a new one is registered.",
  ),
  billedToNewFrom: say("新しい名義でのご請求", "Billed to the new holder"),
  useFrom: (day: Day) => say(`${f.day(day)}のご使用分から`, `Use from ${f.day(day)}`),
  renamedFrom: say("変更日", "Changes on"),
  onApproval: say("当社が承認した日に変更します。", "It changes on the day we approve it."),
  debts: say("引き継ぐ未払いの料金", "Unpaid bills taken over"),
  handoverNote: say(
    "これまでの請求書は、引き続きこちらでご覧になれます。新しい名義の方のお支払いは払込票から始まり、ガスとの合算と賦課金の減免は改めてお申込みが必要です。",
    "You keep access to your past bills. The new holder starts with the payment slip, and applies afresh for combined gas or a surcharge reduction.",
  ),
  unknownCustomer: say(
    "その番号のお客さまは登録されていません。新しく登録するなら空欄にしてください。",
    "No customer has that number. Leave it blank to register a new one.",
  ),
  needsAllSites: say(
    "社名の変更は、すべてのご使用場所の請求書に反映されます。すべてのご使用場所を担当する管理者の方からお申し込みください。",
    "A new company name goes on the bills of every site. Ask an administrator of all your sites to send this request.",
  ),
  sameHolder: say("現在の名義と同じです。", "That is the present holder."),
  othersOpen: (number: string) =>
    say(`先に、手続き中のお申込み（${number}）を完了してください。`, `Settle the open request ${number} first.`),
  endGasFirst: say(
    "先に、契約の画面でガスとの合算払いを終了してください。",
    "First end combined payment with gas on the contract's page.",
  ),
  debitPending: say(
    "口座振替の結果を待っている請求書があります。結果を取り込んでから承認してください。",
    "A bill awaits its direct-debit result. Import that first.",
  ),
  auditHandover: (from: string, to: string, holder: string) =>
    say(`契約${from}を、${holder}の契約${to}として引き継ぎ`, `Contract ${from} went on as ${to}, held by ${holder}`),
  auditRenamed: (before: string, after: string) =>
    say(`お客さま名を${before}から${after}に変更`, `Renamed the customer ${before} to ${after}`),
}));
