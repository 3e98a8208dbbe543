import { defineMessages } from "@/lib/i18n/define-messages";

export const accountMessages = defineMessages((say) => ({
  roles: {
    viewer: say("閲覧者", "Viewer"),
    operator: say("担当者", "Operator"),
    approver: say("承認者", "Approver"),
    administrator: say("管理者", "Administrator"),
  },
}));
