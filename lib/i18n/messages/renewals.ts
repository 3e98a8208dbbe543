import { defineMessages } from "@/lib/i18n/define-messages";
import type { PossibleEnd } from "@/lib/terms/high-voltage/possible-ends";
import type { Term } from "@/lib/terms/high-voltage/term";

/** The notices around a renewal. */
export const renewalMessages = defineMessages((say, f) => ({
  titles: {
    ahead: (site: string, { lastDay }: Term) =>
      say(
        `ご契約は${f.day(lastDay)}の満了後、自動で更新されます（${site}）`,
        `Your contract renews after ${f.day(lastDay)} (${site})`,
      ),
    near: (site: string, { noticeDeadline }: Term) =>
      say(
        `更新しない場合のお申し出は${f.day(noticeDeadline)}までです（${site}）`,
        `Notice of non-renewal is due by ${f.day(noticeDeadline)} (${site})`,
      ),
    after: (site: string) => say(`ご契約を更新しました（${site}）`, `Your contract has been renewed (${site})`),
  },
  willRenew: (term: Term, next: Term) =>
    say(
      `いまの契約期間は${f.day(term.lastDay)}に満了し、同じ条件で更新されます。更新後の契約期間は${f.period(next.firstDay, next.lastDay)}です。ご継続の場合、お手続きは不要です。`,
      `Your term ends on ${f.day(term.lastDay)}, and then renews on the same conditions for ${f.period(next.firstDay, next.lastDay)}. To stay, you need do nothing.`,
    ),
  deadline: ({ noticeDeadline }: Term) =>
    say(
      `更新しない場合は、${f.day(noticeDeadline)}までにご契約のページからお申し出ください。解約手数料はかかりません。`,
      `If you do not want it renewed, tell us from the contract's page by ${f.day(noticeDeadline)}. There is no fee.`,
    ),
  deadlinePassed: say("更新しない場合の申出期限は過ぎています。", "The deadline for non-renewal has passed."),
  renewalMonth: ({ lastDay, noticeBy }: PossibleEnd) =>
    say(
      `${f.day(noticeBy)}までに解約をお申し出の場合は、更新月の${f.day(lastDay)}に、解約手数料なしで終了できます。`,
      `If you cancel by ${f.day(noticeBy)}, the contract can end on ${f.day(lastDay)}, in the renewal month, with no cancellation fee.`,
    ),
  renewed: ({ firstDay, lastDay }: Term) =>
    say(
      `ご契約を更新しました。新しい契約期間は${f.period(firstDay, lastDay)}です。`,
      `Your contract has been renewed. The new term is ${f.period(firstDay, lastDay)}.`,
    ),
  stated: {
    site: say("ご使用場所：", "Site: "),
    supplyPoint: say("供給地点特定番号：", "Supply point number: "),
    contractDate: say("契約年月日：", "Contract date: "),
    retailer: say("小売電気事業者：", "Retailer: "),
    agent: say("取次事業者：", "Agent: "),
    address: say("事業者の住所：", "Its address: "),
  },
}));
