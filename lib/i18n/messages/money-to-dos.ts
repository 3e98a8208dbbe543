import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day } from "@/lib/terms/calendar";

export const moneyToDoMessages = defineMessages((say, format) => ({
  corrections: say("差額のある請求書を訂正する", "Correct the bills that now differ"),
  transfers: say("消し込めなかった振込を確認する", "Resolve unmatched transfers"),
  debits: say("口座振替の依頼データを作成する", "Request direct debits"),
  firstDue: (day: Day) => say(`最も早い支払期日 ${format.day(day)}`, `The first is due on ${format.day(day)}`),
  results: say("口座振替の結果を取り込む", "Import direct-debit results"),
  overdue: say("支払期日を過ぎた請求書を確認する", "Follow up overdue bills"),
  inAll: (yen: number) => say(`合計 ${format.yen(yen)}`, `${format.yen(yen)} in all`),
  refunds: say("今後の請求がないお客さまに預り金を返金する", "Refund credit that no further bill will use"),
  deposits: say("保証金を返還する", "Return deposits"),
}));
