import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day, Month } from "@/lib/terms/calendar";
import type { GasKind } from "@/lib/terms/low-voltage/payments";

/** Combined payment with gas. */
export const gasMessages = defineMessages((say, f) => ({
  title: say("ガス料金との合算払い", "Combined payment with gas"),
  notCombined: say("合算払いはありません。", "Electricity is not paid together with gas."),
  gasNumber: say("ガスの契約番号", "Gas contract number"),
  kind: say("ガスの種類", "Kind of gas"),
  kinds: { city: say("都市ガス", "City gas"), other: say("LPガスなど", "LP or other gas") } satisfies Record<
    GasKind,
    string
  >,
  pairing: {
    city: say("電気料金は翌月のガス料金とあわせてご請求します。", "Electricity is billed with the next month's gas."),
    other: say(
      "電気料金は同じ月のガス料金とあわせてご請求します。",
      "Electricity is billed with the same month's gas.",
    ),
  } satisfies Record<GasKind, string>,
  method: say("ガス料金の支払方法", "Gas payment method"),
  methodHint: say(
    "合算する請求書には、ガス契約の支払方法と支払期日を使います。",
    "A combined bill takes the gas contract's payment method and date.",
  ),
  fromMonth: say("合算する最初の請求月", "First combined bill month"),
  toMonth: say("合算する最後の請求月", "Last combined bill month"),
  months: say("合算する請求月", "Combined bill months"),
  setUp: say("合算払いを登録する", "Set up combined payment"),
  edit: say("合算払いを変更・終了する", "Change or end combined payment"),
  remove: say("合算払いの登録を取り消す", "Remove combined payment"),
  removeQuestion: say(
    "合算払いの登録と、未請求のガス料金を取り消します。よろしいですか。",
    "Remove combined payment and the gas amounts that are not yet billed?",
  ),
  amounts: say("ガス料金", "Gas amounts"),
  month: say("ガス料金の月", "Gas month"),
  monthHint: say("ガス料金の支払義務が発生する月。", "The month in which the gas bill becomes owed."),
  amountYen: say("ガス料金", "Gas amount"),
  lateSurchargeYen: say("遅収加算額", "Late surcharge"),
  dueOn: say("支払期日", "Due date"),
  dueOnHint: say(
    "ガス契約の支払日。合算した請求書の期日になります。",
    "The gas contract's payment date. The combined bill is due then.",
  ),
  carriedBy: say("請求書", "Bill"),
  notCarried: say("未請求", "Not yet billed"),
  seeBill: say("請求書を開く", "Open the bill"),
  importAmounts: say("ガス料金を取り込む", "Import gas amounts"),
  importTitle: say("ガス料金（合算払い）", "Gas amounts for combined payment"),
  importDescription: say(
    "ガスの料金システムで計算した金額です。合算払いの請求書は、この金額が届くまで保留になります。",
    "The amounts that the gas billing system worked out. A combined bill is held until its amount is here.",
  ),
  release: say("ガスを待たずに請求する", "Bill it without gas"),
  releaseLead: say(
    "転出などで今後ガス料金が届かない場合は、この月から合算払いを終了し、電気料金だけを通常の支払期日で請求します。契約のページで合算の終了月を変えると元に戻せます。",
    "If no more gas will be billed, as after a move-out, end combined payment from this month and bill the electricity alone, on its usual due date. To undo it, change the last combined month on the contract's page.",
  ),
  released: say(
    "合算払いを終了しました。この請求書は電気料金だけで発行できます。",
    "Combined payment has ended, and this bill can be issued alone.",
  ),
  waitsForGas: (month: Month, gasNumber: string) =>
    say(
      `合算する${f.month(month)}のガス料金（${gasNumber}）がまだ取り込まれていません。`,
      `The gas amount of ${f.month(month)} (${gasNumber}), which this bill is paid with, is not yet imported.`,
    ),
  unknownGas: (gasNumber: string) =>
    say(
      `ガスの契約番号${gasNumber}の合算払いはありません。先に契約の画面で登録してください。`,
      `No contract is combined with gas contract ${gasNumber}. Set it up on the contract's page first.`,
    ),
  notPaired: (month: Month) =>
    say(
      `${f.month(month)}のガス料金は合算する期間の外にあるため、電気の請求書には載らない見込みです。`,
      `The gas of ${f.month(month)} lies outside the combined months, so no electricity bill is expected to carry it.`,
    ),
  dueIsBilled: (month: Month, dueOn: Day) =>
    say(
      `${f.month(month)}のガス料金は請求済みです。金額は訂正できますが、支払期日は${f.day(dueOn)}のままにしてください。`,
      `The gas of ${f.month(month)} is already billed. Its amounts can be corrected, but its due date stays ${f.day(dueOn)}.`,
    ),
  dueTooFar: (firstDay: Day, lastDay: Day) =>
    say(
      `支払期日は${f.period(firstDay, lastDay)}の日にしてください。`,
      `Give a due date within ${f.period(firstDay, lastDay)}.`,
    ),
  numberTaken: say(
    "このガス契約は、別の電気の契約と合算しています。",
    "This gas contract is already combined with another electricity contract.",
  ),
  needsAccount: say(
    "口座振替にするには、先に契約の支払方法で口座を登録してください。",
    "For direct debit, first enter the account under the contract's payment method.",
  ),
  needsKind: say(
    "合算払いには、ガスの契約番号と種類の両方が必要です。",
    "Combined payment needs both the gas contract number and the kind of gas.",
  ),
  kindIsFixed: say(
    "合算した請求書があるため、ガスの種類は変更できません。",
    "Combined bills have been issued, so the kind of gas cannot change.",
  ),
  wasBilled: say(
    "合算した請求書があるため取り消せません。最後の請求月を入力して終了してください。",
    "Combined bills have been issued. End it by giving its last bill month.",
  ),
  monthsAreBilled: (month: Month) =>
    say(
      `請求済みの月の合算は変更できません。変えられるのは${f.billMonth(month)}からです。`,
      `Months that are billed stay as they were. It can change from ${f.month(month)} on.`,
    ),
}));
