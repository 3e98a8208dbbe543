import { defineMessages } from "@/lib/i18n/define-messages";
import type { Month } from "@/lib/terms/calendar";
import { rateFigureMessages } from "./rate-figures";

/** The staff's home page. */
export const todayMessages = defineMessages((say, format, locale) => {
  const step = (title: string, note: string): { title: string; note: string } => ({ title, note });
  const { threeMonths, fiscalYear } = rateFigureMessages[locale];
  return {
    toDos: say("対応が必要なこと", "What needs doing"),
    nothing: say("いま対応が必要なことはありません", "Nothing needs doing now"),
    nothingNote: say(
      "計算する月、保留中の請求、お申込みなどがあると、ここに表示します。",
      "Months to run, held bills, requests and the like appear here.",
    ),
    count: (count: number) => say(`${format.number(count)}件`, format.number(count)),
    urgent: say("至急", "Urgent"),
    forApprovers: say("承認者が対応", "For an approver"),
    findContract: say("契約を探す", "Find a contract"),

    runMonth: (month: Month) =>
      say(`${format.billMonth(month)}の料金を計算する`, `Run the bills of ${format.month(month)}`),
    runMonthNote: say("計量期間が終わった契約があります。", "Their metering periods have ended."),
    clearHeld: (month: Month) =>
      say(`${format.billMonth(month)}の保留を解消する`, `Clear the held bills of ${format.month(month)}`),
    clearHeldNote: say("計算に必要な値がそろっていません。", "Each is missing something that it needs."),
    issueReady: (month: Month) =>
      say(`${format.billMonth(month)}の請求書を発行する`, `Issue the ready bills of ${format.month(month)}`),
    missing: {
      fuelPrices: (key: string) =>
        say(`${threeMonths(key)}の燃料価格を入力する`, `Enter the fuel prices of ${threeMonths(key)}`),
      areaPriceMeans: (key: string) =>
        say(`${format.month(key)}のJEPX価格を取り込む`, `Import the JEPX prices of ${format.month(key)}`),
      capacityUnits: (key: string) =>
        say(
          `${format.billMonth(key)}の容量拠出金相当額単価を入力する`,
          `Enter the capacity unit price of ${format.month(key)}`,
        ),
      adjustmentUnits: (key: string) =>
        say(
          `${format.billMonth(key)}の低圧の調整単価を入力する`,
          `Enter the low-voltage adjustment of ${format.month(key)}`,
        ),
      surchargeUnits: (key: string) =>
        say(`${fiscalYear(Number(key))}の再エネ賦課金単価を入力する`, `Enter the renewable surcharge of fiscal ${key}`),
    },
    billsWait: say("この値がないと、請求書を発行できません。", "Bills cannot be issued without it."),
    outgrown: say(
      "500 kWに達した実量制の契約を協議制に切り替える",
      "Move actual-demand contracts that reached 500 kW to negotiated",
    ),
    outgrownNote: say(
      "お客さまと契約電力を協議し、契約の画面で登録します。",
      "Agree a contract power with the customer, and enter it on the contract's page.",
    ),

    checklist: say("ご利用開始の準備", "Getting started"),
    checklistLead: say(
      "上から順に進めると、最初の請求書をお客さまに届けられます。",
      "Work down this list to put a first bill in front of a customer.",
    ),
    progress: (done: number, total: number) => say(`${total}項目中 ${done}項目が完了`, `${done} of ${total} done`),
    done: say("完了", "Done"),
    next: say("次はこちら", "Next"),
    notDone: say("未完了", "To do"),
    forAdministrators: say("管理者が設定します。", "For an administrator."),
    steps: {
      details: step(
        say("事業者情報を登録する", "Enter your company's details"),
        say(
          "請求書に載せる名称、住所、適格請求書の登録番号です。",
          "The name, address and invoice registration number that bills state.",
        ),
      ),
      bank: step(
        say("振込先の口座を登録する", "Enter your bank account"),
        say("請求書の振込先と、口座振替の入金先になります。", "Where transfers and direct debits are paid."),
      ),
      terms: step(
        say("支払期日を決める", "Set the payment terms"),
        say("請求書の発行から支払期日までの決め方です。", "How a bill's due date is found."),
      ),
      contracts: step(
        say("契約を登録する", "Enter the contracts"),
        say(
          "ひな形から、お客さまとご使用場所もまとめて取り込めます。",
          "A template imports customers, sites and contracts together.",
        ),
      ),
      rates: step(
        say("燃料価格と容量拠出金の単価を入力する", "Enter fuel prices and the capacity unit price"),
        say(
          "再エネ賦課金と、2026年3月までの高圧の国の支援は入っています。それ以降の支援は、確認して登録してください。",
          "The published surcharge, and high-voltage relief to March 2026, are already in. Later relief waits for you to confirm it.",
        ),
      ),
      spot: step(
        say("JEPXの価格を取り込む", "Import JEPX prices"),
        say("JEPXが公開している年度ごとのCSVを、そのまま使えます。", "JEPX's yearly CSV file works as it is."),
      ),
      readings: step(
        say("30分電力量を取り込む", "Import half-hour readings"),
        say("送配電事業者の確定使用量と力率です。", "The grid operator's readings and power factors."),
      ),
      firstBill: step(
        say("最初の請求書を発行する", "Issue the first bill"),
        say("下書きを確認してから発行します。", "You see the drafts before anything is issued."),
      ),
      invitations: step(
        say("お客さまを招待する", "Invite a customer"),
        say(
          "お客さまの画面から、ご担当者に招待メールを送ります。",
          "Send its contact an invitation from the customer's page.",
        ),
      ),
    },
    movingIn: say(
      "供給中の契約を他のシステムから移す場合は、過去の実績や未収金も取り込みます。",
      "If you are bringing running contracts from another system, import their history and balances too.",
    ),
  };
});
