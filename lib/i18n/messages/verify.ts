import { defineMessages } from "@/lib/i18n/define-messages";

export const verifyMessages = defineMessages((say, format) => {
  const records = {
    bill: say("請求書", "Bill"),
    payment: say("入金", "Payment"),
    plan: say("分割請求", "Installment plan"),
    contract: say("契約", "Contract"),
    entry: say("仕訳", "Ledger entry"),
  };
  return {
    records,
    at: (record: keyof typeof records, name: string, fault: string) => `${records[record]} ${name}: ${fault}`,
    outdated: (number: string) =>
      say(
        `請求書 ${number} は発行時の規則どおりですが、その後に修正した規則では結果が変わります。「訂正」の画面で確認してください。`,
        `Bill ${number} is right by the rules of its day, but a rule corrected since gives another result. See Corrections.`,
      ),
    noInputs: say("計算に使った入力が保存されていません。", "Its stored inputs are missing."),
    cannotPrice: (cause: string) =>
      say(`保存された入力から計算できません（${cause}）。`, `Its stored inputs cannot be priced (${cause}).`),
    pricesOtherwise: (storedYen: number, againYen: number, fields: string[]) =>
      say(
        `再計算の結果と一致しません（請求書 ${format.yen(storedYen)}、再計算 ${format.yen(againYen)}、相違: ${fields.join(", ")}）。`,
        `It says ${format.yen(storedYen)} and its inputs give ${format.yen(againYen)}; they differ in ${fields.join(", ")}.`,
      ),
    columnsDiffer: (fields: string[]) =>
      say(
        `明細と一致しない列があります: ${fields.join(", ")}`,
        `These columns differ from its lines: ${fields.join(", ")}.`,
      ),
    entriesDiffer: (accounts: string[]) =>
      say(
        `元帳の仕訳と一致しません: ${accounts.join(", ")}`,
        `Its ledger entries differ in these accounts: ${accounts.join(", ")}.`,
      ),
    differs: (figure: string, found: string, expected: string) =>
      say(
        `${figure}が ${format.number(found)} ですが、${format.number(expected)} のはずです。`,
        `${figure} is ${format.number(found)} and should be ${format.number(expected)}.`,
      ),
    figures: {
      balance: say("元帳から集計済みの残高", "The balance kept from the ledger"),
      excessBalance: say(
        "残高（請求額を超えています。請求書を無効にすると解消します）",
        "The balance, which exceeds the amount due and is put right by voiding the bill,",
      ),
      closedBalance: say("訂正済みまたは過入金の残高", "The balance of this corrected or overpaid bill"),
      corrections: say("訂正請求書の数", "The number of bills that correct it"),
      pendingCharge: say(
        "請求済みとされた個別料金の明細行数",
        "The number of lines for a charge marked as billed on it",
      ),
      strayEntry: say(
        "お客さま・請求書・入金・勘定と対応しない金額",
        "The amount that does not fit its customer, bill, payment or accounts",
      ),
      received: say("元帳の入金額", "The amount received in the ledger"),
      credit: say("未充当額", "The credit left"),
      bankAmount: say("銀行データと照合した入金額", "The amount, held against the bank's record,"),
      interest: say("延滞利息", "The late interest on it"),
      planBalance: say("残高", "The balance"),
      planSchedule: say("今後の回の合計", "The sum of the parts to come"),
      planAmount: say("元の請求書と照合した分割総額", "The amount, held against its first bill,"),
      deferred: say("元帳の分割残高", "The installment balance in the ledger"),
      depositReceived: say("元帳の保証金受入額", "The deposit received in the ledger"),
      depositHeld: say("保証金の残高", "The deposit held"),
    },
    progress: (checked: number, total: number) =>
      say(`検証中: ${checked} / ${total}`, `Checking bills: ${checked} / ${total}`),
    checked: (bills: number, entries: number) =>
      say(
        `請求書 ${format.number(bills)}件と仕訳 ${format.number(entries)}件を検証しました。`,
        `Bills checked: ${format.number(bills)}. Ledger entries: ${format.number(entries)}.`,
      ),
    sound: say("すべて一致しています。", "Everything agrees."),
    faulty: (count: number) =>
      say(`不一致が ${format.number(count)}件あります。`, `Faults found: ${format.number(count)}.`),
  };
});
