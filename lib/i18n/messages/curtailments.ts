import { defineMessages } from "@/lib/i18n/define-messages";
import type { Month } from "@/lib/terms/calendar";
import { termsMessages } from "./terms";

export const curtailmentMessages = defineMessages((say, format, locale) => ({
  title: say("供給の制限・中止", "Curtailments"),
  lead: say(
    "一般送配電事業者が通知した延べ日数と延べ時間から、基本料金を割り引きます（約款第17条）。お客さまの責めによるものは割引の対象外のため、登録しないでください。",
    "The basic charge is discounted by the days and hours that the grid operator counted (Art. 17). A curtailment that the customer caused earns no discount, so leave it out.",
  ),
  none: say("制限・中止の記録はありません", "No curtailment is recorded"),
  record: say("制限・中止を登録する", "Record a curtailment"),
  month: say("制限があった請求月", "Bill month affected"),
  monthHint: say(
    "発行済みの月の割引は、翌月の請求書に載ります。",
    "If that bill is issued, the next one gives the discount.",
  ),
  supply: say("対象", "Supply"),
  supplies: termsMessages[locale].supplies,
  days: say("延べ日数", "Days counted"),
  daysHint: say(
    "契約電力（自家発補給電力を含む）が500 kW未満のとき、1日につき4%。",
    "Under 500 kW, backup included: 4% a day.",
  ),
  hours: say("延べ時間", "Hours counted"),
  hoursHint: say("500 kW以上のとき、1時間につき0.2%。", "From 500 kW: 0.2% an hour."),
  daysUnit: say("日", "days"),
  hoursUnit: say("時間", "hours"),
  counted: say("延べ日数・時間", "Counted"),
  count: ({ days, hours }: { days: number; hours: number }) =>
    say(
      `${days}日・${hours}時間`,
      `${days} ${days === 1 ? "day" : "days"}, ${hours} ${hours === 1 ? "hour" : "hours"}`,
    ),
  note: say("メモ", "Note"),
  discountedOn: say("割り引く請求書", "Discounted on"),
  sureToRemove: say("この記録を削除しますか？", "Delete this curtailment?"),
  saved: ({ billMonth, needsCorrection }: { billMonth: Month; needsCorrection: boolean }) =>
    needsCorrection
      ? say(
          `保存しました。${format.billMonth(billMonth)}は発行済みのため、「請求の訂正」で反映してください。`,
          `Saved. The bill for ${format.month(billMonth)} is issued, so it needs a correction.`,
        )
      : say(
          `保存しました。${format.billMonth(billMonth)}の請求書に反映されます。`,
          `Saved. It applies to the bill for ${format.month(billMonth)}.`,
        ),
  notSupplied: say(
    "この契約に、高圧の約款で請求する月を入力してください。",
    "Enter a month that this contract is billed for under the high-voltage terms.",
  ),
  noReserve: say("この月には予備電力の契約がありません。", "The contract has no reserve supply in this month."),
  audit: (contractNumber: string, month: Month) =>
    say(
      `契約 ${contractNumber} の${format.billMonth(month)}の制限・中止を更新`,
      `Changed the curtailment of contract ${contractNumber}, ${format.month(month)}`,
    ),
}));
