import { defineMessages } from "@/lib/i18n/define-messages";

export const auditMessages = defineMessages((say) => ({
  lead: say(
    "すべての変更とログインの記録です。あとから書き換えたり消したりすることはできません。",
    "Every change and every sign-in. Entries cannot be edited or deleted.",
  ),
  keywordHint: say("内容、操作者、お客さま", "Event, person or customer"),
  kind: say("種類", "Kind"),
  kinds: {
    changes: say("データの変更", "Changes"),
    signIns: say("ログイン・ログアウト", "Signing in and out"),
    failures: say("認証の失敗", "Failed attempts"),
    viewings: say("お客さま画面の閲覧", "Customers viewed"),
  },
  who: say("操作者", "Who"),
  actorKinds: {
    staff: say("スタッフ", "Staff"),
    customer: say("お客さま", "Customer"),
    system: say("システム", "System"),
    anonymous: say("未ログイン", "Not signed in"),
  },
  from: say("開始日", "From"),
  to: say("終了日", "To"),
  when: say("日時", "When"),
  what: say("内容", "What"),
  failed: say("失敗", "Failed"),
  before: say("変更前", "Before"),
  after: say("変更後", "After"),
  blank: say("（なし）", "(none)"),
  showChanges: (count: number) => say(`${count}項目を表示`, `Show ${count} items`),
  onlyOneCustomer: say("1件のお客さまに絞り込んでいます。", "Showing one customer only."),
  onlyOneUser: say("1名の操作に絞り込んでいます。", "Showing one person's actions only."),
  showAll: say("すべて表示する", "Show everything"),
}));
