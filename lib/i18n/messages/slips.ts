import { defineMessages } from "@/lib/i18n/define-messages";

/** The payment slip of a low-voltage bill. */
export const slipMessages = defineMessages((say) => ({
  title: say("払込票", "Payment slip"),
  print: say("払込票を印刷（PDF）", "Print the payment slip (PDF)"),
  lead: say(
    "点線で切り取り、下の3票をそろえて金融機関の窓口でお支払いください。払込手数料は、次回のご請求に加算される場合があります。",
    "Cut along the dotted line and pay at a bank counter with the three parts below. A collection fee may be added to a later bill.",
  ),
  parts: [
    say("払込取扱票", "Payment order"),
    say("払込受領証（金融機関控）", "Bank's copy"),
    say("受領証（お客さま控）", "Your receipt"),
  ],
  payee: say("受取人", "Payee"),
  payer: say("ご依頼人", "Payer"),
  amount: say("金額", "Amount"),
  stamp: say("受付日附印", "Date stamp"),
}));
