import { defineMessages } from "@/lib/i18n/define-messages";

export const noticeMessages = defineMessages((say) => ({
  lead: say(
    "請求書の発行やお手続きの結果などをお知らせします。ご登録のメールアドレスにもお送りしています。",
    "News of your bills, payments and requests. We also send it to you by email.",
  ),
  kind: say("種類", "Kind"),
  kinds: {
    bill: say("請求書", "Bills"),
    payment: say("お支払い", "Payments"),
    request: say("お手続き", "Requests"),
    contract: say("ご契約", "Contracts"),
    price: say("料金", "Prices"),
    terms: say("約款", "Supply terms"),
    usage: say("ご使用状況", "Usage"),
  },
  unread: say("未読", "Unread"),
  unreadCount: (count: number) => say(`（未読${count}件）`, ` (${count} unread)`),
  open: say("詳しく見る", "See details"),
  markRead: say("既読にする", "Mark as read"),
  markAllRead: say("すべて既読にする", "Mark all as read"),
  allMarked: say("すべてのお知らせを既読にしました。", "All notices are marked as read."),
  none: say("お知らせはまだありません", "There are no notices yet"),
  noneUnread: say("未読のお知らせはありません", "You have read every notice"),
}));
