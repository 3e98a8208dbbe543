import type { Retailer } from "@/db/schema/retailer";
import { defineMessages } from "@/lib/i18n/define-messages";
import { recordMessages } from "./contract-records";

/** The retailer's own settings. */
export const settingsMessages = defineMessages((say, format, locale) => {
  const { postalCode, address, phone, bankCode, branchCode, accountType, accountTypes, accountNumber, holderKana } =
    recordMessages[locale];
  return {
    lead: say(
      "変更は、これから発行する請求書に反映されます。発行済みの請求書の記載は変わりません。",
      "Changes apply to bills issued from now on. Issued bills keep what they state.",
    ),
    fields: {
      name: say("事業者名", "Company name"),
      registrationNumber: say("登録番号", "Registration number"),
      postalCode,
      address,
      phone,
      email: say("お問い合わせ先メールアドレス", "Email for enquiries"),
      bankCode,
      bankName: say("金融機関名", "Bank"),
      bankNameKana: say("金融機関名カナ", "Bank in kana"),
      branchCode,
      branchName: say("支店名", "Branch"),
      branchNameKana: say("支店名カナ", "Branch in kana"),
      accountType,
      accountNumber,
      accountHolderKana: holderKana,
      consignorCode: say("委託者コード", "Consignor code"),
    },
    accountTypes,
    details: say("事業者情報", "Company details"),
    detailsLead: say("請求書とポータルの各画面に表示します。", "Shown on bills and throughout the portal."),
    registrationHint: say("適格請求書発行事業者の番号（Tと13桁）。", "As a qualified invoice issuer: T and 13 digits."),
    registrationForm: say("Tに続けて13桁の数字を入力してください。", "Enter T followed by 13 digits."),
    registrationCheck: say(
      "チェックデジットが合いません。登録通知書の番号をもう一度ご確認ください。",
      "Its check digit does not match. Compare it with your notice of registration.",
    ),
    bank: say("振込先の口座", "Bank account"),
    bankLead: say(
      "請求書に振込先として載せ、口座振替の依頼ファイルにも使います。",
      "Printed on bills for transfers, and used in direct-debit files.",
    ),
    consignorHint: say(
      "口座振替を使う場合に、銀行から通知される10桁の番号。",
      "The 10 digits that your bank gives you for direct debits.",
    ),
    terms: say("支払期日", "Payment terms"),
    termsLead: say(
      "高圧・特別高圧の請求書に適用します。銀行の休業日に当たる場合は、翌営業日になります。",
      "For high-voltage bills. A due date on a bank holiday moves to the next business day.",
    ),
    dueRule: say("期日の決め方", "The due date is"),
    dueRules: {
      daysAfterIssue: say("発行日から決まった日数の後", "A number of days after the bill is issued"),
      dayOfNextMonth: say("発行した月の翌月の決まった日", "A day of the month after it is issued"),
    },
    dueRuleValue: say("日数または日", "Days, or day of the month"),
    dueRuleHint: say("翌月末日にする場合は31と入力します。", "For the end of the next month, enter 31."),
    dayOfMonth: say("翌月の日は1～31で入力してください。", "A day of the month is from 1 to 31."),
    dueRuleOf: (rule: Retailer["dueRule"], value: number) =>
      rule === "daysAfterIssue"
        ? say(`発行日の${value}日後`, `${value} days after issue`)
        : say(`翌月${value}日`, `Day ${value} of the next month`),
    timing: say("計量日が1日の契約の単価", "Rates for metering day 1"),
    timingLead: say(
      "計量日が1日の契約では、4月の使用分が5月分の請求になります。再エネ賦課金と燃料費調整に、どの月の単価を使うかを選びます。",
      "With metering day 1, April's use is May's bill. Choose which month's surcharge and fuel adjustment it takes.",
    ),
    timingField: say("適用する単価", "Rates to apply"),
    timings: {
      no: say("請求月の単価（5月分の請求に5月分の単価）", "The bill month's (May's bill takes May's)"),
      yes: say("1か月遅らせる（5月分の請求に4月分の単価）", "One month later (May's bill takes April's)"),
    },
    timingInUse: (count: number) =>
      say(
        `いまの設定で${format.number(count)}件の請求書を発行済みです。変更すると、1か月分の単価が重複するか抜けます。過去の請求書を計算し直したときの金額も変わります。`,
        `Bills have been issued with the present setting (${format.number(count)}). A change repeats or skips one month's rates, and past bills will come out differently when worked out again.`,
      ),
    timingMeant: say("影響を確認したうえで変更する", "I understand, and want to change it"),
    timingNotMeant: say(
      "変更する場合は、影響を確認してチェックを入れてください。",
      "To change it, read the warning and tick this box.",
    ),
    logo: say("ロゴ", "Logo"),
    logoLead: say("ポータルの上部と請求書のPDFに表示します。", "Shown at the top of the portal and on PDFs."),
    logoFile: say("ロゴの画像", "Logo file"),
    logoHint: (kilobytes: number) => say(`PNGまたはJPEG、${kilobytes} KBまで。`, `PNG or JPEG, up to ${kilobytes} KB.`),
    currentLogo: say("現在のロゴ", "The present logo"),
    upload: say("ロゴを登録する", "Upload the logo"),
    removeLogo: say("ロゴを削除する", "Remove the logo"),
    notPicture: say(
      "PNGかJPEGの画像を選んでください。壊れた画像は使えません。",
      "Choose a PNG or JPEG picture that is not damaged.",
    ),
    logoTooLarge: (kilobytes: number, pixels: number) =>
      say(
        `画像が大きすぎます。${kilobytes} KB以下、縦横${format.number(pixels)}ピクセル以下にしてください。`,
        `The picture is too large. Keep it within ${kilobytes} KB and ${format.number(pixels)} pixels a side.`,
      ),
    auditChanged: (part: string) => say(`事業者設定（${part}）を保存`, `Saved the settings: ${part}`),
    auditLogoRemoved: say("ロゴを削除", "Removed the logo"),
  };
});
