import type { AgreedValueRow } from "@/db/schema/metering";
import { defineMessages } from "@/lib/i18n/define-messages";
import type { Month } from "@/lib/terms/calendar";

/** The screens and the command with which staff run a month. */
export const billRunMessages = defineMessages((say, format) => {
  const bills = (count: number): string =>
    say(`${format.number(count)}件`, `${format.number(count)} ${count === 1 ? "bill" : "bills"}`);
  return {
    bills,
    lead: say(
      "月を選んで料金を計算し、下書きを確認してから発行します。計算は何度でもやり直せます。",
      "Choose a month, draft its bills, check them, then issue. You can draft as often as you like.",
    ),
    billMonth: say("請求月", "Bill month"),
    billMonthHint: say("計量期間を締める計量日のある月です。", "The month of the metering day that closes the period."),
    months: say("月ごとの状況", "Month by month"),
    draft: say("料金を計算する", "Draft the bills"),
    draftAgain: say("計算し直す", "Draft again"),
    monthTitle: (month: Month) => say(`${format.billMonth(month)}の請求`, `Bills for ${format.month(month)}`),
    lastRun: (when: Date, name: string) =>
      say(`最終実行: ${format.dateTime(when)} ${name}`, `Last run ${format.dateTime(when)}${name && ` by ${name}`}`),
    drafting: say("料金を計算しています", "Drafting"),
    issuing: say("請求書を発行しています", "Issuing"),
    issuedNow: (count: number) => say(`${bills(count)}の請求書を発行しました。`, `Issued ${bills(count)}.`),
    runFailed: (count: number) =>
      say(
        `${bills(count)}の契約を処理できませんでした。計算し直してください。続く場合は管理者がログを確認してください。`,
        `${format.number(count)} ${count === 1 ? "contract" : "contracts"} could not be processed. Draft again; if it recurs, an administrator should read the log.`,
      ),
    views: {
      doubted: say("要確認", "Doubted"),
      ready: say("発行待ち", "Ready"),
      held: say("保留", "Held"),
      early: say("計量日前", "Period not over"),
    },
    issued: say("発行済み", "Issued"),
    issuedAmount: say("発行済みの金額", "Amount issued"),
    seeIssued: (count: number) => say(`${bills(count)}の請求書を見る`, `See ${bills(count)}`),
    heldNote: say("不足を補うと発行できます", "Waiting for something missing"),
    changed: say("金額が変わりました", "Amount changed"),
    changedAlert: (count: number) =>
      say(
        `${bills(count)}は、確認の後に金額が変わったため発行していません。新しい金額を確認してから発行してください。`,
        `Not issued, because the amount changed after it was checked: ${bills(count)}. Check the new amounts, then issue.`,
      ),
    notDrafted: say("この月はまだ計算していません", "This month has not been drafted"),
    notDraftedHint: say(
      "「料金を計算する」で下書きを作ります。発行するまで、お客さまには見えません。",
      "Drafting shows what each bill would be. Customers see nothing until you issue.",
    ),
    allIssued: say("発行を待つ請求書はありません", "No bill is waiting to be issued"),
    allIssuedHint: say(
      "契約を追加した場合は、計算し直してください。",
      "If you have added contracts since, draft again.",
    ),
    noneInView: say("該当する下書きはありません", "No draft is in this state"),
    drafts: say("下書き", "Drafts"),
    searchHint: say("お客さま、ご使用場所、契約番号", "Customer, site or contract number"),
    kwh: say("使用電力量", "Energy used"),
    amountDue: say("ご請求額", "Amount due"),
    monthBefore: say("前月のご請求額", "Previous month"),
    missing: say("保留の理由", "Why it is held"),
    missingRates: say("次の値を登録してから、計算し直してください", "Enter these, then draft again"),
    holds: (count: number) => say(`（${bills(count)}が保留）`, `(holds ${bills(count)})`),
    importHalfHours: say("30分電力量を取り込む", "Import half-hour readings"),
    importReadings: say("月次の検針値を取り込む", "Import monthly readings"),
    importPowerFactors: say("力率を取り込む", "Import power factors"),
    importSpot: say("JEPXのファイルを取り込む", "Import the JEPX file"),
    importPast: say("過去の最大需要電力を取り込む", "Import past demand"),
    enterRate: say("登録する", "Enter it"),
    openContract: say("契約を開く", "Open the contract"),
    toIssue: (count: number) => say(`${bills(count)}の発行へ進む`, `Issue ${bills(count)}…`),
    issueTitle: say("発行内容の確認", "Check before issuing"),
    count: say("件数", "Number of bills"),
    issueDate: say("発行日", "Date of issue"),
    leftOut: say("今回発行しないもの", "Not issued this time"),
    issueWarning: say(
      "発行するとお客さまに通知され、請求書は変更できなくなります。誤りは訂正請求書で直します。",
      "Customers are told at once, and an issued bill never changes. A mistake is put right with a correcting bill.",
    ),
    issue: (count: number) => say(`${bills(count)}を発行する`, `Issue ${bills(count)}`),
    draftOf: (site: string, month: Month) =>
      say(`${site} ${format.billMonth(month)}（下書き）`, `${site}, ${format.month(month)} (draft)`),
    pricedNow: say("現在のデータで計算した内容です。", "Worked out just now from today's data."),
    period: say("ご使用期間", "Period"),
    lines: say("料金の内訳", "Charges"),
    noBillOwed: say("この月に発行する請求書はありません", "No bill is owed for this month"),
    seeBill: say("発行済みの請求書を開く", "Open the issued bill"),
    agreeInstead: say("協定値を入力する", "Enter an agreed value"),
    agreeHint: say(
      "実際の値が得られない場合に、協議で決めた値を使います（高圧は約款第5条第2項、低圧は約款16(2)）。協定値であることと理由は請求書に載ります。",
      "Where the real value cannot be had, an agreed value stands in (Art. 5.2; §16(2) for low voltage). The bill says so and shows the reason.",
    ),
    agreedLabel({ input, key }: Pick<AgreedValueRow, "input" | "key">): string {
      if (input === "powerFactor") return say("力率", "Power factor");
      if (input === "pastDemand")
        return say(`${format.billMonth(key)}の最大需要電力`, `Maximum demand for ${format.month(key)}`);
      if (input === "areaPriceMeans")
        return say(`${format.month(key)}のエリアプライス平均`, `Mean area price for ${format.month(key)}`);
      const count = format.number(key.split(":")[1] ?? "");
      return say(`欠測${count}コマの電力量の合計`, `Total use in the ${count} missing half hours`);
    },
    agreedUnits: { halfHours: "kWh", powerFactor: "%", pastDemand: "kW", areaPriceMeans: say("円/kWh", "yen/kWh") },
    valueWithReason: (value: string, reason: string) => say(`${value}（${reason}）`, `${value} (${reason})`),
    agree: say("協定値を登録する", "Use this value"),
    agreedSaved: say("協定値を登録し、計算し直しました。", "The agreed value is saved and the bill is drafted again."),
    agreedValues: say("登録済みの協定値", "Agreed values"),
    removeAgreed: say("協定値を取り消す", "Remove the agreed values"),
    agreedRemoved: say("協定値を取り消しました。", "The agreed values are removed."),
    andMore: (count: number) => say(`ほか${bills(count)}`, `and ${format.number(count)} more`),
    issueHint: say("発行するには --issue を付けて実行します。", "Run again with --issue to issue them."),
  };
});
