import { defineMessages } from "@/lib/i18n/define-messages";

export const eInvoiceMessages = defineMessages((say) => ({
  title: say("デジタルインボイス（JP PINT）", "E-invoice (JP PINT)"),
  lead: say(
    "この請求書を、会計システムに取り込めるXMLファイルにしたものです。Peppolネットワークでの送信は行いません。",
    "This bill as an XML file for accounting systems. It is not sent over the Peppol network.",
  ),
  download: say("XMLをダウンロード", "Download the XML"),
  fileLabel: say("デジタルインボイス", "e-invoice"),
  settingLead: say(
    "法人番号を登録すると、過去分を含むすべての請求書をXMLファイルでも受け取れます。請求書の画面、ZIP、APIからダウンロードできます。",
    "With your corporate number, every bill, past ones too, also comes as an XML file: on its page, in the ZIP and by the API.",
  ),
  numberHint: say(
    "13桁。法人番号のない個人事業者の方は、Tで始まる登録番号。",
    "13 digits. A sole proprietor, who has none, gives the registration number that starts with T.",
  ),
  numberForm: say(
    "13桁の法人番号か、Tと13桁の登録番号を入力してください。",
    "Enter the 13 digits of a corporate number, or T and the 13 digits of a registration number.",
  ),
  numberCheck: say(
    "この番号は検査用数字（先頭の1桁）が合いません。入力に誤りがないかご確認ください。",
    "The check digit, which is the first of the 13, does not match the rest. Look for a typing error.",
  ),
  needsNumber: say(
    "デジタルインボイスの作成には、お客さまの法人番号（ない場合はTで始まる登録番号）が必要です。",
    "An e-invoice needs the customer's corporate number, or else its registration number that starts with T.",
  ),
  whoEnters: say(
    "すべてのご使用場所の管理者が「システム連携」で登録できます。当社へのご連絡でも承ります。",
    "An administrator of all sites can enter it under Connections, or we can enter it for you.",
  ),
  enterNumber: say("法人番号を登録する", "Enter the corporate number"),
}));

/** The words inside the file, which is always in Japanese. */
export const E_INVOICE_WORDS = {
  rounding: "端数調整",
  amountWithTax: "税込金額",
  unitPriceWithTax: "税込単価",
  quantity: "数量",
  summary: (title: string, taxRate: string, totalYen: number, taxYen: number): string =>
    `${title}。${taxRate}%対象 ${totalYen}円（税込）、うち消費税 ${taxYen}円。`,
  dueOn: (day: string, yen: number): string => `${day}までに${yen}円`,
  notPayable: "この請求書は効力を失っています。お支払いは不要です。",
};
