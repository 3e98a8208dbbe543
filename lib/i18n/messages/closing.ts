import type { SalesItem } from "@/db/schema/closing";
import { defineMessages } from "@/lib/i18n/define-messages";
import type { JournalName } from "@/lib/money/closing/journals";
import type { Day, Month } from "@/lib/terms/calendar";

/** Closing a month, and its figures. */
export const closingMessages = defineMessages((say, f) => ({
  link: say("月次の締めと帳票", "Month end"),
  title: (month: Month) => say(`${f.month(month)}の締めと帳票`, `Month end: ${f.month(month)}`),
  lead: say(
    "暦月の記帳にもとづく数字です。請求書は、発行した月に計上します。",
    "These figures follow the ledger by calendar month. A bill counts in the month of its issue.",
  ),
  month: say("対象月", "Month"),
  isClosed: say("締め済み", "Closed"),
  isOpen: say("未締め", "Open"),
  closedOn: (day: Day, by: string) =>
    say(
      `${f.day(day)}に${by && `${by}が`}締めました。この月の数字は変わりません。`,
      `Closed on ${f.day(day)}${by && ` by ${by}`}. These figures no longer change.`,
    ),
  close: say("この月を締める", "Close this month"),
  closeLead: say(
    "締めた月には記帳できません。後から入力した入金などは、締めていない最初の日に記帳します。延滞利息とお客さまの明細には、実際の日付を使います。",
    "Nothing more is booked in a closed month. Whatever is entered later goes on the first open day, and keeps its true date for interest and on the customer's statement.",
  ),
  closing: (first: Month, last: Month) =>
    first === last
      ? say(`${f.month(last)}を締めます。`, `Close ${f.month(last)}.`)
      : say(
          `${f.month(first)}から${f.month(last)}までを締めます。`,
          `Close every month from ${f.month(first)} to ${f.month(last)}.`,
        ),
  closed: (month: Month) => say(`${f.month(month)}まで締めました。`, `The books are closed through ${f.month(month)}.`),
  notOver: (month: Month) =>
    say(
      `${f.month(month)}はまだ終わっていません。前月以前を指定してください。`,
      `${f.month(month)} is not over. Choose an earlier month.`,
    ),
  looseEnds: say("締める前に残っている作業", "Still loose"),
  loose: (name: "unissued" | "transfers" | "debits" | "corrections", count: number) =>
    `${{ unissued: say("未発行の請求書", "Bills not yet issued"), transfers: say("確認待ちの振込", "Transfers that wait"), debits: say("結果待ちの口座振替", "Debit requests with no result"), corrections: say("訂正待ちの請求書", "Corrections due") }[name]}: ${f.number(count)}`,
  reopen: say("締めを取り消す", "Reopen this month"),
  reopenLead: say(
    "取り消すと、この月の数字は再び変わるようになります。会計ソフトに取り込み済みの場合はご注意ください。",
    "Its figures can then change again, and differ from what you have exported.",
  ),
  reopened: (month: Month) => say(`${f.month(month)}の締めを取消`, `Reopened ${f.month(month)}`),
  notLastClosed: say("取り消せるのは、最後に締めた月だけです。", "Only the last closed month can be reopened."),

  receivables: say("お客さま別の売掛金", "Receivables by customer"),
  columns: {
    opening: say("前月末残高", "Opening"),
    billed: say("請求", "Billed"),
    received: say("入金", "Received"),
    adjusted: say("調整", "Adjusted"),
    closing: say("月末残高", "Closing"),
    notDue: say("期日前・分割残高", "Not yet due"),
    upTo30: say("1〜30日超過", "1–30 days late"),
    upTo60: say("31〜60日超過", "31–60 days late"),
    upTo90: say("61〜90日超過", "61–90 days late"),
    older: say("91日以上超過", "Over 90 days late"),
    credit: say("預り金", "Credit"),
    deposit: say("保証金", "Deposit held"),
  },
  ages: say("月末残高の内訳", "The closing balance by age"),
  nothing: say("この月の記帳はありません", "Nothing was booked in this month"),
  sales: say("エリア・電圧別の売上", "Sales by area and voltage"),
  byItem: say("項目別の売上（税込）", "Sales by item, with tax"),
  trend: say("売上の推移（税抜）", "Sales by month, before tax"),
  salesYen: say("売上（税抜）", "Sales before tax"),
  taxYen: say("消費税", "Tax"),
  items: {
    basic: say("基本料金", "Basic charge"),
    energy: say("電力量料金", "Energy charge"),
    excess: say("契約超過金", "Excess charge"),
    fuel: say("燃料費調整額", "Fuel adjustment"),
    market: say("電源調整費", "Market adjustment"),
    capacity: say("容量拠出金相当額", "Capacity charge"),
    adjustment: say("調整額", "Adjustment"),
    spot: say("市場連動調整額", "Market-linked adjustment"),
    relief: say("政府の支援による値引き", "Government relief"),
    curtailment: say("制限・中止の割引", "Curtailment discount"),
    reserveBasic: say("予備電力 基本料金", "Reserve, basic"),
    reserveEnergy: say("予備電力 電力量料金", "Reserve, energy"),
    reserveCurtailment: say("予備電力 割引", "Reserve, discount"),
    backupBasic: say("自家発補給 基本料金", "Backup, basic"),
    backupEnergy: say("自家発補給 電力量料金", "Backup, energy"),
    addOns: say("付帯メニュー", "Add-ons"),
    surcharge: say("再エネ賦課金", "Renewable surcharge"),
    fees: say("手数料・その他", "Fees and other charges"),
    rounding: say("端数", "Rounding"),
  } satisfies Record<SalesItem, string>,
  downloads: say("ダウンロード（CSV）", "Downloads (CSV)"),
  files: {
    receivables: say("売掛金残高", "Receivables"),
    sales: say("売上", "Sales"),
    journal: say("仕訳", "Journal"),
    customers: say("お客さま一覧", "Customers"),
    contracts: say("契約一覧", "Contracts"),
  },

  ownJournal: say("仕訳（CSV）", "Journal (CSV)"),
  ownJournalLead: say(
    "この月の請求書を、ご使用場所を部門とした仕訳にします。弥生会計のインポート形式です。",
    "This month's bills as journal entries, with each site as a department, in Yayoi's import layout.",
  ),
  journalNames: say("仕訳の勘定科目と税区分", "The journal's accounts and tax words"),
  namesLead: say(
    "お使いの会計ソフトの名称と一致させてください。",
    "They must match the names in your accounting software.",
  ),
  namesSaved: say("仕訳の勘定科目と税区分を保存しました。", "The journal's accounts and tax words are saved."),
  names: {
    receivable: say("請求済みの残高", "Owed on bills"),
    deferred: say("分割請求の残高", "Installments to come"),
    credit: say("預り金", "Customers' credit"),
    deposit: say("保証金", "Deposits"),
    cash: say("入出金", "Cash"),
    sales: say("売上", "Sales"),
    interestIncome: say("延滞利息", "Late interest"),
    otherIncome: say("不課税の収入", "Untaxed income"),
    gas: say("ガス料金", "Gas collected"),
    bankFees: say("振込手数料", "Bank fees"),
    badDebt: say("貸倒れ", "Bad debts"),
    opening: say("移行・引き継ぎの残高", "Balances brought in"),
    saleTax: say("売上の税区分", "Tax word for a sale"),
    noTax: say("対象外の税区分", "Tax word for out of scope"),
    electricity: say("電気料金", "Electricity"),
    interestPaid: say("延滞利息", "Late interest"),
    otherCost: say("不課税の費用", "Untaxed costs"),
    payable: say("未払いの料金", "Payable"),
    purchaseTax: say("電気料金の税区分", "Tax word for electricity"),
    interestTax: say("利息の税区分", "Tax word for interest"),
  } satisfies Record<JournalName, string>,

  confirmation: say("残高確認書", "Balance confirmation"),
  confirmationMonth: say("基準月（月末時点）", "As of the end of"),
  download: say("PDFをダウンロード", "Download the PDF"),
  confirmationLead: (day: Day, yen: number) =>
    say(
      `${f.day(day)}現在の、当社の貴社に対する債権残高は${f.yen(yen)}です。ご照合のうえ、相違がございましたらご連絡ください。マイナスは当社の預り金です。`,
      `On ${f.day(day)} your balance with us was ${f.yen(yen)}. Please tell us if your books differ. A negative balance is your credit.`,
    ),
  provisional: say(
    "この月はまだ締めていないため、今後の記帳で変わる場合があります。",
    "This month is not closed yet, so later entries may still change it.",
  ),
  movement: say("当月の動き", "The month's movements"),
  madeUpOf: say("残高の内訳", "What the balance is made up of"),
  installments: say("分割請求の残高", "Installments to come"),
  depositHeld: (yen: number) =>
    say(`このほか、保証金${f.yen(yen)}をお預かりしています。`, `Besides this, we hold a deposit of ${f.yen(yen)}.`),
}));
