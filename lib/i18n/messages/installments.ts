import { defineMessages } from "@/lib/i18n/define-messages";
import type { Deferral } from "@/lib/terms/bill/input";
import type { Month } from "@/lib/terms/calendar";
import type { AdjustmentScheme } from "@/lib/terms/high-voltage/schemes";
import { menuLineMessages } from "./menu-lines";
import { schemeMessages } from "./schemes";

type SpreadPlan = { originMonth: Month; item: Deferral["item"]; scheme: AdjustmentScheme };

export const installmentMessages = defineMessages((say, format) => {
  const items = { market: say("電源調整費", "Market adjustment"), energy: say("電力量料金", "Energy charge") };
  /** H25: under another scheme, that scheme's line is spread in place of the market adjustment. */
  const marketLines = {
    terms: items.market,
    table: say(menuLineMessages.ja.adjustment, menuLineMessages.en.adjustment),
    spot: say(schemeMessages.ja.line, schemeMessages.en.line),
  };
  const spreadLine = ({ item, scheme }: SpreadPlan): string => (item === "market" ? marketLines[scheme] : items[item]);
  const exclusions = {
    terms: say("約款に分割請求の定めがない", "The terms provide for no installments"),
    noBill: say("その月の請求がない", "No bill for that month"),
    issued: say("請求書を発行済み", "Bill already issued"),
    ordered: say("分割を設定済み", "Already spread"),
    terminated: say("解除により期限の利益を失っている", "Terminated for cause"),
    final: say("最終の請求にあたる", "It is the final bill"),
  };
  const contracts = (count: number): string =>
    say(`${format.number(count)}契約`, count === 1 ? "1 contract" : `${format.number(count)} contracts`);
  return {
    items,
    spreadLine,
    exclusions,
    contracts,
    plans: say("分割請求", "Installment plans"),
    lead: say(
      "市場価格の高騰時などに、これから発行する請求書の電力量料金の一部を複数回に分けて請求します。利息は付きません。",
      "Spread part of the energy charge of bills not yet issued over several bills, after a price spike for instance. There is no interest.",
    ),
    customerLead: say(
      "分割した料金は、毎月の請求書に1回分ずつ加算します。利息や手数料はかかりません。ご契約の終了時は、残額を最後の請求書でまとめてご請求します。",
      "One part comes with each monthly bill, with no interest or fee. If the contract ends, the balance goes whole on the final bill.",
    ),
    none: say("分割請求はありません", "There are no installment plans"),
    add: say("分割請求を設定する", "Set up installments"),
    describe(deferral: Deferral): string {
      const share =
        "percent" in deferral
          ? `${deferral.percent}%`
          : say(`${format.yen(deferral.yen)}まで`, `up to ${format.yen(deferral.yen)}`);
      // One order can cover contracts of every scheme.
      const item =
        deferral.item === "market" ? say("電源調整費等", "Market adjustment or its counterpart") : items.energy;
      return say(`${item}の${share}を${deferral.parts}回に分割`, `${item}: ${share}, in ${deferral.parts} parts`);
    },
    numbers: say("対象の契約番号・お客さま番号", "Contract or customer numbers"),
    numbersHint: say(
      "改行か空白で区切ります。空欄なら、すべての契約が対象です。",
      "One a line, or with spaces between. Leave it blank for every contract.",
    ),
    allAreas: say("すべてのエリア", "All areas"),
    item: say("分割する項目", "Item to spread"),
    itemHints: {
      market: say(
        "市場価格に連動する部分だけを分割します。単価表や市場連動の契約では、その調整額・料金が対象です。",
        "Only the part that follows the market price. Under a table or a market-linked scheme, that scheme's line.",
      ),
      energy: say("燃料費調整額と電源調整費を含みます。", "With the fuel and market adjustments."),
    },
    percent: say("分割する割合", "Share to spread"),
    yen: say("または1契約あたりの金額", "Or an amount for each contract"),
    percentOrYen: say("割合か金額のどちらか一方を入力してください。", "Enter either a share or an amount."),
    parts: say("分割回数", "Number of parts"),
    partsHint: say(
      "初回は対象月の請求書に載り、端数は初回に含めます。",
      "The first is on the month's own bill, and takes any remainder.",
    ),
    times: say("回", "parts"),
    reasonHint: say("お客さまへのお知らせに記載されます。", "It goes into the notice to the customers."),
    publicNoticeOn: say("公表日", "Public notice given on"),
    publicNoticeHint: say(
      "2025年5月24日までの約款による請求には、事前の公表が必要です。",
      "Bills under the edition in force until 24 May 2025 need a public notice first.",
    ),
    noticeFirst: say(
      "対象のお客さま、項目、分割回数を先に公表し、本日以前の公表日を入力してください。",
      "Publish who is concerned, the item and the number of parts first, then enter that day.",
    ),
    unknownNumbers: (numbers: string[]) =>
      say(
        `対象のエリアに次の番号の契約がありません: ${format.list(numbers)}`,
        `No contract in the chosen area goes by: ${format.list(numbers)}`,
      ),
    nobody: say("この月に分割できる請求書がありません。", "No bill of that month can be spread."),
    leftOutTitle: say("対象外の契約", "Contracts left out"),
    leftOut: (counts: Partial<Record<keyof typeof exclusions, number>>) =>
      Object.entries(counts)
        .map(([why, count]) => `${exclusions[why as keyof typeof exclusions]}: ${contracts(count)}`)
        .join(say("、", "; ")),
    groupChanged: say(
      "確認後に対象の契約が変わりました。ページを再読み込みして、もう一度ご確認ください。",
      "The contracts have changed since you looked. Reload the page and check again.",
    ),
    review: say("分割内容の確認", "Check the installments"),
    what: say("分割の内容", "What is spread"),
    who: say("対象", "For"),
    preview: say("請求額の試算", "What the bills would be"),
    previewLead: say(
      "現時点のデータによる試算です。金額は請求書の発行時に確定します。",
      "From today's data. The amounts are fixed when the bills are issued.",
    ),
    before: say("分割しない場合", "Without installments"),
    after: say("分割後の請求額", "Due with installments"),
    laterParts: say("2回目以降", "Each later part"),
    notYetKnown: say(
      "データがそろい次第、同じ条件で分割します。",
      "It will be spread in the same way once it can be priced.",
    ),
    nothingToSpread: say("分割する金額がありません。", "There is nothing to spread."),
    pageTotal: say("このページの合計", "Total of this page"),
    noticePreview: say("お客さまへのお知らせ", "The notice to customers"),
    confirm: say("分割請求を確定してお知らせする", "Confirm and tell the customers"),
    ordered: (count: number) =>
      say(
        `${contracts(count)}に分割請求を設定し、お知らせしました。請求書の発行時に適用されます。`,
        `Installments are set for ${contracts(count)}, and the customers are told. They apply when the bills are issued.`,
      ),
    noticeTitle: (site: string, month: Month) =>
      say(
        `${site} ${format.billMonth(month)}の料金の一部を分割してご請求します`,
        `Part of the ${format.billMonth(month)} bill for ${site} will be spread`,
      ),
    noticeBody: (what: string, reason: string) =>
      say(
        `${what}します。初回はその月の請求書に、以降は毎月の請求書に1回分ずつ加算します。利息や手数料はかからず、お手続きも不要です。\n理由: ${reason}`,
        `${what}. The first part is on that month's bill, and one more comes with each bill after it. There is no interest or fee, and nothing for you to do.\nReason: ${reason}`,
      ),
    coming: say("請求書の発行を待っている分割", "Waiting for the bills to be issued"),
    comingFor: (site: string, count: number) =>
      count === 1 ? site : say(`${site} ほか${contracts(count - 1)}`, `${site} and ${format.number(count - 1)} more`),
    withdraw: say("取り下げる", "Withdraw"),
    withdrawSure: say(
      "未発行の請求書の分割を取り下げ、お客さまにお知らせしますか？",
      "Withdraw this from the bills not yet issued, and tell the customers?",
    ),
    withdrawn: say("分割を取り下げました。", "The installments are withdrawn."),
    nothingToWithdraw: say(
      "対象の請求書はすべて発行済みか、取下げ済みです。",
      "All its bills are issued, or it was withdrawn already.",
    ),
    withdrawnTitle: (site: string, month: Month) =>
      say(
        `${site} ${format.billMonth(month)}の分割は行わないことになりました`,
        `The ${format.billMonth(month)} bill for ${site} will not be spread after all`,
      ),
    withdrawnBody: say(
      "先にお知らせした分割は行わず、通常どおりご請求します。",
      "The bill will be due in full, as usual.",
    ),

    planTitle: (plan: SpreadPlan) =>
      say(
        `${format.billMonth(plan.originMonth)} ${spreadLine(plan)}の分割請求`,
        `${spreadLine(plan)} of ${format.billMonth(plan.originMonth)}, in installments`,
      ),
    originMonth: say("対象の請求月", "Bill month spread"),
    originBill: say("元の請求書", "The original bill"),
    planAmount: say("分割総額", "Amount spread"),
    progress: say("請求済みの回", "Parts billed"),
    paid: say("お支払い済み", "Paid"),
    unpaid: say("請求済み・未払い", "Billed, unpaid"),
    balance: say("未請求の残高", "Not yet billed"),
    schedule: say("お支払い予定", "Schedule"),
    part: say("回", "Part"),
    partNumber: (first: number, last: number) =>
      first >= last
        ? say(`第${first}回`, `Part ${first}`)
        : say(`第${first}～${last}回（一括）`, `Parts ${first}–${last} at once`),
    expected: (month: Month) => say(`${format.billMonth(month)}（予定）`, `${format.billMonth(month)} (expected)`),
    partStates: {
      elsewhere: say("移行前に請求済み", "Billed earlier"),
      paid: say("お支払い済み", "Paid"),
      unpaid: say("請求済み", "Billed"),
      toCome: say("未請求", "To come"),
    },
    running: say("分割中", "Running"),
    allBilled: say("全回請求済み", "All billed"),
    auditOrdered: (month: Month, count: number, what: string) =>
      say(
        `${format.billMonth(month)}の分割請求を${contracts(count)}に設定（${what}）`,
        `Spread the ${format.billMonth(month)} bills of ${contracts(count)} (${what})`,
      ),
    auditWithdrawn: (month: Month, count: number) =>
      say(
        `${format.billMonth(month)}の分割請求を取下げ（${contracts(count)}）`,
        `Withdrew the ${format.billMonth(month)} installments of ${contracts(count)}`,
      ),
  };
});
