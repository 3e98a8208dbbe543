import { defineMessages } from "@/lib/i18n/define-messages";

export const jobMessages = defineMessages((say) => ({
  gaveUp: say(
    "システムの問題により処理を完了できませんでした。もう一度実行し、解決しない場合はシステム管理者にご連絡ください。",
    "A system fault kept this from finishing. Run it again, and tell your system administrator if it fails again.",
  ),
}));
