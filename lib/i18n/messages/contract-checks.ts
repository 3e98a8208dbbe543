import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day, Month } from "@/lib/terms/calendar";

/** Why a customer, a site or a contract cannot be stored as it was entered. */
export const contractCheckMessages = defineMessages((say, format) => ({
  code: say("半角の英数字とハイフンで、20文字以内で入力してください。", "Use up to 20 letters, digits and hyphens."),
  bankKana: (characters: string[]) =>
    say(
      `銀行で使えない文字があります（${characters.join("")}）。カタカナと英数字で入力してください。`,
      `Banks cannot take these characters: ${characters.join("")}. Use katakana, letters and digits.`,
    ),
  extraHighIsNegotiated: say("特別高圧の契約電力は協議制です。", "Extra-high voltage is always negotiated."),
  negotiatedNeedsKw: say("協議制では契約電力を入力してください。", "A negotiated contract needs its contract power."),
  largeIsNegotiated: say("500 kW以上の契約は協議制です。", "A contract of 500 kW or more is negotiated."),
  actualDemandHasNoKw: say(
    "実量制の契約電力は最大需要電力から決まります。空欄にしてください。",
    "Under actual-demand sizing the meter sets the contract power. Leave this blank.",
  ),
  smallButNegotiated: say(
    "500 kW未満の高圧契約は、約款では実量制です。協議制で正しいかご確認ください。",
    "Under the terms a high-voltage contract below 500 kW is sized by actual demand. Check that this one is negotiated.",
  ),
  bandNeeded: (scheme: string, band: string) =>
    say(`「${scheme}」には「${band}」の単価が必要です。`, `"${scheme}" needs a price for "${band}".`),
  bandUnused: (scheme: string, band: string) =>
    say(
      `「${scheme}」に「${band}」はありません。空欄にしてください。`,
      `"${scheme}" has no band "${band}". Leave it blank.`,
    ),
  contractAfterStart: say(
    "契約日は供給開始日以前の日にしてください。",
    "The contract date cannot be after the supply start.",
  ),
  endBeforeStart: say(
    "供給最終日は供給開始日以降の日にしてください。",
    "The last day cannot be before the supply start.",
  ),
  debitNeedsAccount: say(
    "口座振替には、振替口座のすべての項目が必要です。",
    "Direct debit needs every detail of the account.",
  ),
  overlaps: (contractNumber: string) =>
    say(
      `この供給地点には、期間の重なる契約（${contractNumber}）があります。前の契約の終了後に供給を開始してください。`,
      `Contract ${contractNumber} supplies this supply point on some of the same days. One must end before the other starts.`,
    ),
  numberTaken: (number: string) =>
    say(`${number} はすでに使われています。別の番号にしてください。`, `${number} is already in use. Choose another.`),
  otherCustomer: (number: string, name: string) =>
    say(
      `お客さま番号 ${number} は「${name}」のものです。番号を確認してください。名称の変更はお客さまの画面で行います。`,
      `Customer number ${number} belongs to "${name}". Check the number. A name is changed on the customer's page.`,
    ),
  siteExists: (name: string) =>
    say(`この供給地点は「${name}」として登録済みです。`, `This supply point is already registered as "${name}".`),
  siteHasBills: say(
    "請求書を発行済みのため、供給地点特定番号は変更できません。",
    "Bills have been issued for this site, so its supply point number cannot change.",
  ),
  fixedByBills: say(
    "発行済みの請求書と食い違うため、変更できません。先にその請求書を無効にしてください。",
    "This cannot change, since it would contradict bills that have been issued. Void those first.",
  ),
  fixedByHistory: say(
    "供給開始後の単価や契約電力の変更が登録されているため、変更できません。先にそれらを削除してください。",
    "Later prices or contract power depend on this. Delete those first.",
  ),
  fixedByMenus: say(
    "供給開始後のメニューの変更が登録されているため、変更できません。先にその変更を削除してください。",
    "A later change of menu or size depends on this. Delete that first.",
  ),
  fixedByHandover: say(
    "名義変更の前後の契約と食い違うため、変更できません。",
    "This cannot change, since it would contradict the contract of the holder before or after.",
  ),
  notMeteringDay: (next: Day) =>
    say(
      `適用開始日は、供給開始日か計量日にしてください。次の計量日は${format.day(next)}です。`,
      `Use the supply start or a metering day. The next metering day is ${format.day(next)}.`,
    ),
  outsideSupply: say("供給期間内の日付にしてください。", "Use a day on which the contract is supplied."),
  monthOutsideSupply: say("供給期間内の請求月にしてください。", "Use a bill month in which the contract is supplied."),
  notPastMonth: (first: Month) =>
    say(
      `${format.billMonth(first)}からはこのポータルで請求します。それより前の月を入力してください。`,
      `The portal bills this contract from ${format.month(first)}. Enter an earlier month.`,
    ),
  touchesBills: (count: number, first: Month) =>
    say(
      `${format.billMonth(first)}以降の発行済み請求書${format.number(count)}件の計算根拠が変わります。誤りを正す場合は「発行済みの請求書を訂正する」にチェックを入れてください。`,
      `This changes what issued bills rest on (${format.number(count)}, from ${format.month(first)}). If you are mending a mistake, tick "I will correct the issued bills".`,
    ),
  firstRowStays: say(
    "供給開始時の値は削除できません。同じ適用開始日で入力し直してください。",
    "The value at the supply start cannot be deleted. Enter it again for the same day instead.",
  ),
  onlyActualDemand: say(
    "この種別は、実量制で供給中の契約にだけ登録できます。",
    "This kind is only for a contract that is sized by actual demand on that day.",
  ),
  notAtStart: say(
    "実量制の契約では、供給開始日より後の日にしてください。",
    "On an actual-demand contract, use a day after the supply start.",
  ),
  highVoltageOnly: say("高圧・特別高圧の契約にだけ登録できます。", "This is only for high-voltage contracts."),
  revokedBeforeNotice: say("取消日は申出日以降の日にしてください。", "It cannot be revoked before it was told to us."),
  certificateExists: (first: Month) =>
    say(
      `${format.billMonth(first)}からの認定は登録済みです。`,
      `A certificate from ${format.month(first)} is already recorded.`,
    ),
  notMovedIn: say(
    "この契約は供給開始から請求します。移行した契約であれば、先に「最初の請求月」を登録してください。",
    "This contract is billed from its supply start. If it was moved in, give it a first bill month first.",
  ),
  setByRevision: say(
    "料金改定でお客さまに通知した単価です。「料金改定」の画面で扱ってください。",
    "The customer was told of these prices in a revision. Deal with them under Price revisions.",
  ),
  setByRequest: say(
    "承認済みのお申込みによる変更のため、ここでは修正・削除できません。承認を取り消すか、新しいお申込みで変更してください。",
    "An approved request made this change, so it cannot be edited or deleted here. Take the approval back, or enter a new request.",
  ),
  inUse: say(
    "請求書、お申込み、ユーザーなどの記録があるため、削除できません。",
    "This cannot be deleted: bills, requests, users or other records refer to it.",
  ),
}));
