import { defineMessages } from "@/lib/i18n/define-messages";
import type { Month } from "@/lib/terms/calendar";

export const paymentMessages = defineMessages((say, format) => ({
  wasRefunded: say(
    "この入金は一部または全部を返金済みのため、取り消せません。返金した額は「その他の請求」で請求してください。",
    "Some of this payment has been refunded, so it cannot be cancelled. Bill the refunded amount as an other charge.",
  ),
  failedTitle: (site: string, month: Month) =>
    say(
      `${site} ${format.billMonth(month)}のお引き落としができませんでした`,
      `We could not collect the ${format.billMonth(month)} bill for ${site}`,
    ),
  failedBody: {
    transfer: (yen: number) =>
      say(
        `お手数ですが、${format.yen(yen)}を請求書のページに記載の口座へお振り込みください。`,
        `Please transfer ${format.yen(yen)} to the account shown on the bill's page.`,
      ),
    slip: (yen: number) =>
      say(
        `お手数ですが、${format.yen(yen)}を払込票でお支払いください。`,
        `Please pay ${format.yen(yen)} with a payment slip.`,
      ),
  },
}));
