import type { PaymentMethod } from "@/db/schema/contracts";
import { defineMessages } from "@/lib/i18n/define-messages";

/** A customer's addresses and how it pays. */
export const detailsMessages = defineMessages((say) => ({
  billingAddress: say("請求書の送付先", "Billing address"),
  billingLead: say(
    "このご使用場所の請求書の宛先です。変更は、これから発行・郵送する請求書に反映します。",
    "This site's bills are addressed here. A change applies to those issued or posted from now on.",
  ),
  isOwn: say("ご登録の住所と同じ", "The company's registered address"),
  setAddress: say("このご使用場所の送付先を設定する", "Set an address for this site"),
  useOwn: say("ご登録の住所に戻す", "Use the registered address again"),
  auditBillingAddress: (site: string) => say(`${site}の請求書の送付先を変更`, `Changed the billing address of ${site}`),

  address: say("ご登録住所の変更", "Change of address"),
  addressLead: say(
    "貴社のご登録住所と宛名を変更します。すべてのご契約に反映します。",
    "Change your company's registered address, for all of its contracts.",
  ),
  newAddress: say("変更後の住所", "New address"),
  addressNote: say(
    "発行済みの請求書は変わりません。送付先を個別に設定したご使用場所の請求書は、引き続きその送付先に届きます。",
    "Bills already issued stay as they are. A site with a billing address of its own keeps it.",
  ),
  sameAddress: say(
    "現在のご登録と同じです。変更する内容を入力してください。",
    "That is the address that we have. Enter what has changed.",
  ),
  auditAddress: (name: string) => say(`${name}の住所を変更`, `Changed the address of ${name}`),

  payment: say("お支払い方法の変更", "Change of payment method"),
  paymentLead: say(
    "このご契約のお支払い方法や、振替口座を変更します。",
    "Change how this contract is paid, or the account that is debited.",
  ),
  newMethod: say("変更後のお支払い方法", "New payment method"),
  current: say("現在のお支払い方法です", "This is how you pay now"),
  methodNotes: {
    debit: say(
      "口座振替依頼書をお送りします。金融機関での手続きが済んでから承認します。",
      "We send you a direct debit form, and approve once your bank has accepted it.",
    ),
    card: say(
      "カードの登録方法をご案内します。カード番号は、この画面には入力しないでください。",
      "We tell you how to register your card. Do not enter its number here.",
    ),
  } as Partial<Record<PaymentMethod, string>>,
  paymentNote: say(
    "承認後に発行する請求書から変わります。発行済みの請求書は、記載の方法でお支払いください。ガスと合算の請求書は、ガスのお支払い方法に従います。",
    "It applies to bills issued after our approval. Pay those already issued as they say. A bill that is combined with gas follows the gas contract's method.",
  ),
  sameMethod: say(
    "現在と同じお支払い方法です。別の方法を選んでください。",
    "That is how you pay now. Choose another method.",
  ),
  accountFirst: say(
    "振替口座が登録されていません。依頼書の口座を契約のページに登録してから、承認してください。",
    "No account is recorded to debit. Enter the one on the customer's form on the contract's page, then approve.",
  ),
  from: say("変更する時期", "Applies"),
  onApproval: say("当社の承認後", "Once we approve"),
}));
