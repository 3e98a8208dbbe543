import type { RemindedBill, ReminderStep } from "@/db/schema/reminders";
import type { Retailer } from "@/db/schema/retailer";
import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day } from "@/lib/terms/calendar";
import { recordMessages } from "./contract-records";

type Bank = Pick<Retailer, "bankName" | "branchName" | "accountType" | "accountNumber" | "accountHolderKana">;
type Stated = { step: ReminderStep; day: Day; payBy: Day | null; bills: readonly RemindedBill[] };

/** Reminders in steps, and staff's notes on a debt. */
export const reminderMessages = defineMessages((say, f, locale) => {
  const kinds = {
    call: say("電話・連絡", "A call"),
    promise: say("支払いの約束", "A promise to pay"),
    pause: say("督促の停止", "Pause reminders"),
    resume: say("督促の再開", "Resume reminders"),
  };
  return {
    steps: {
      reminder: say("お支払いのご案内", "Reminder"),
      demand: say("督促状", "Demand"),
      final: say("最終催告", "Final notice"),
    },
    titles: {
      reminder: say("ご入金が確認できておりません", "Your payment is overdue"),
      demand: say("督促状：電気料金のお支払いのお願い", "Demand for payment"),
      final: say("最終催告：お支払いがない場合はご契約を解除します", "Final notice before termination"),
    },
    lead({ step, day, payBy, bills }: Stated) {
      const sum = (name: "overdueYen" | "interestYen"): number => bills.reduce((yen, bill) => yen + bill[name], 0);
      return [
        say(
          `お支払期日を過ぎた${f.yen(sum("overdueYen"))}のご入金が、${f.day(day)}現在、確認できておりません。`,
          `On ${f.day(day)}, ${f.yen(sum("overdueYen"))} is overdue and has not reached us.`,
        ),
        payBy && say(`${f.day(payBy)}までにお支払いください。`, `Please pay it by ${f.day(payBy)}.`),
        step === "final" &&
          say(
            "お支払いがない場合は、約款にもとづきご契約を解除し、電気の供給を終了します。",
            "Otherwise we will terminate your contract under the supply terms, and supply will end.",
          ),
        sum("interestYen") > 0 &&
          say(
            `延滞利息は現時点で${f.yen(sum("interestYen"))}です。ご入金日で確定し、その後の請求書に加算します。`,
            `Late interest so far is ${f.yen(sum("interestYen"))}. It is fixed on the day of payment, and goes on a later bill.`,
          ),
      ]
        .filter(Boolean)
        .join(say("", " "));
    },
    billLine: (bill: RemindedBill) =>
      say(
        `${bill.siteName} ${f.billMonth(bill.billMonth)}（${bill.number}、期日 ${f.day(bill.dueOn)}）${f.yen(bill.overdueYen)}`,
        `${bill.siteName}, ${f.billMonth(bill.billMonth)} (${bill.number}, due ${f.day(bill.dueOn)}): ${f.yen(bill.overdueYen)}`,
      ),
    howToPay(bank: Bank) {
      const account = `${bank.bankName} ${bank.branchName} ${recordMessages[locale].accountTypes[bank.accountType]} ${bank.accountNumber} ${bank.accountHolderKana.normalize("NFKC")}`;
      return say(
        `お振込先: ${account}（手数料はお客さまのご負担です）。払込票をお持ちの場合は、払込票でもお支払いいただけます。`,
        `Please transfer it to ${account}, with bank fees at your expense, or use your payment slip if you have one.`,
      );
    },
    crossed: say("行き違いでお支払い済みの場合はご容赦ください。", "If you have just paid, please ignore this."),
    interestSoFar: say("延滞利息（現時点）", "Interest so far"),

    settings: say("督促の段階と日数", "The steps of reminding"),
    settingsLead: say(
      "支払期日から何日後に行うかを決めます。空欄の段階は行いません。督促状と最終催告は承認者が送り、書面でも郵送します。保存後は、利用者のいないお客さまへの案内も郵送します。",
      "Set how many days after the due date each step is taken; a blank one is skipped. An approver sends the later two, which also go by post. Once this is saved, a customer with no user gets the first by post too.",
    ),
    daysAfter: say("日後", "days"),
    isReminderLetter: say("お支払いのご案内も、すべて郵送する", "Post every first reminder too"),
    outOfOrder: say("前の段階より後の日数を入力してください。", "Enter more days than for the step before."),
    stepsSaved: say("督促の段階を保存しました。", "The steps of reminding are saved."),

    toApprove: say("督促状・最終催告を承認する", "Approve demands and final notices"),
    step: say("段階", "Step"),
    send: say("送る", "Send"),
    sendSure: (name: string, step: string, yen: number) =>
      say(`${name}へ、${f.yen(yen)}の${step}を送りますか？`, `Send ${name} a ${step.toLowerCase()} for ${f.yen(yen)}?`),
    sent: say(
      "お知らせとメールを送り、書面を印刷待ちに入れました。",
      "It is sent by notice and mail, and its letter waits for the next print batch.",
    ),
    noLongerDue: say(
      "入金などで状況が変わりました。ページを再読み込みしてください。",
      "Things have changed, perhaps by a payment. Reload the page.",
    ),
    auditSent: (name: string, step: string, yen: number) =>
      say(`${name}へ${step}（${f.yen(yen)}）を送付`, `Sent ${name} a ${step.toLowerCase()} for ${f.yen(yen)}`),
    heldByTransfers: say(
      "確認待ちの振込を処理する（督促を止めているお客さま）",
      "Resolve the transfers that hold customers' reminders back",
    ),
    toEnd: say(
      "最終催告の期限を過ぎた契約の解除を検討する",
      "Consider terminating contracts whose final notice has run out",
    ),
    end: (number: string) => say(`契約 ${number} の解除へ進む`, `Go on to terminate contract ${number}`),
    lettersWaiting: (count: number) =>
      say(
        `このほか、督促の書面${count}通が印刷を待っています。`,
        `Letters about overdue bills that also wait: ${count}.`,
      ),

    history: say("督促の記録", "Collection"),
    byPost: say("書面あり", "also by post"),
    kinds,
    noted: (kind: keyof typeof kinds, until: Day | null) =>
      kinds[kind] + (until ? say(`（${f.day(until)}まで）`, ` (until ${f.day(until)})`) : ""),
    paused: (day: Day) => say(`${f.day(day)}まで督促を止めています。`, `No reminder goes out through ${f.day(day)}.`),
    addNote: say("記録を追加する", "Add a note"),
    kind: say("種類", "Kind"),
    until: say("約束・停止の期限", "Promised or paused until"),
    text: say("内容", "What was said"),
    takesNoDate: say("期限は、約束と停止にだけ入力します。", "Only a promise or a pause takes a date."),
  };
});
