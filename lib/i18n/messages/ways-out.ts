import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day } from "@/lib/terms/calendar";
import type { EndRoute, PossibleEnd } from "@/lib/terms/high-voltage/possible-ends";

/** The ways in which a customer can end a high-voltage contract, and their deadlines. */
export const wayOutMessages = defineMessages((say, f) => {
  const how: Record<EndRoute, (day: Day) => string> = {
    withdrawal: (day) => say(`${f.day(day)}までに、申込みの撤回をお申し出ください。`, `Withdraw by ${f.day(day)}.`),
    "price-refusal": (day) =>
      say(`${f.day(day)}までに、料金改定への不同意をお申し出ください。`, `Refuse the new prices by ${f.day(day)}.`),
    "non-renewal": (day) =>
      say(`${f.day(day)}までに、更新しない旨をお申し出ください。`, `Give notice of non-renewal by ${f.day(day)}.`),
    "renewal-month": (day) =>
      say(`${f.day(day)}までに、更新月での解約をお申し出ください。`, `Cancel for the renewal month by ${f.day(day)}.`),
    cancel: (day) =>
      say(`${f.day(day)}までに、解約をお申し出ください。`, `Give notice of cancellation by ${f.day(day)}.`),
  };
  const howTo = ({ route, noticeBy }: PossibleEnd): string => how[route](noticeBy);
  return {
    title: say("ご契約を終了する方法", "Ways to end the contract"),
    lead: say(
      "今日のお申し出で選べる最も早い日と、解約手数料のかからない日です。期限を過ぎると選べなくなります。",
      "The earliest day that a notice today can give, and the days with no cancellation fee. Each is lost once its deadline passes.",
    ),
    forApprover: say("お客さまが今日選べる終了の方法", "Ways out that the customer has today"),
    route: say("方法", "How"),
    routes: {
      withdrawal: say("申込みの撤回", "Withdrawal"),
      "price-refusal": say("料金改定への不同意", "Refusing the new prices"),
      "non-renewal": say("更新しない申出", "Non-renewal"),
      "renewal-month": say("更新月の解約", "Cancelling in the renewal month"),
      cancel: say("解約", "Cancelling"),
    } satisfies Record<EndRoute, string>,
    howTo,
    cost: say("終了にかかる費用", "Cost of leaving"),
    broughtForward: say("前倒しになる分割支払金", "Installments brought forward"),
    owedAnyway: say("解約しなくてもお支払いいただく金額です", "Owed whether you leave or not"),
    ofWhich: (label: string) => say(`うち${label}`, `Of which: ${label.toLowerCase()}`),
    firstFree: say("費用なしで終了できる最初の日", "First day to leave for nothing"),
    noFee: say("解約手数料のかからない次の日", "Next day with no cancellation fee"),
    settlementStays: (yen: number | null) =>
      yen === null
        ? say("精算金がかかることがあります。", "A settlement may still be due.")
        : say(`精算金${f.yen(yen)}はかかります。`, `A settlement of ${f.yen(yen)} is still due.`),
    cheaper: (way: PossibleEnd & { costYen: number | null }, chosenYen: number | null) => {
      const cost = way.costYen
        ? say(`費用は${f.yen(way.costYen)}です`, `for ${f.yen(way.costYen)}`)
        : say("費用はかかりません", "for nothing");
      const saving = chosenYen === null ? "" : f.yen(chosenYen - (way.costYen ?? 0));
      return say(
        `もっと安く終了できます。${f.day(way.lastDay)}に終了すれば、${cost}${saving && `（${saving}の差）`}。${howTo(way)}`,
        `There is a cheaper way out. The contract can end on ${f.day(way.lastDay)} ${cost}${saving && `, which saves ${saving}`}. ${howTo(way)}`,
      );
    },
    takeCheaper: (day: Day) => say(`${f.day(day)}に終了する方法を見る`, `See how to leave on ${f.day(day)}`),
    deadlineTitle: (site: string, { noticeBy }: PossibleEnd) =>
      say(
        `解約手数料なしで終了するお申し出は${f.day(noticeBy)}までです（${site}）`,
        `To leave with no fee, tell us by ${f.day(noticeBy)} (${site})`,
      ),
    deadlineBody: (end: PossibleEnd) =>
      say(
        `${f.day(end.lastDay)}で、解約手数料なしにご契約を終了できます。終了する場合は、${howTo(end)}${end.route === "renewal-month" ? "1年未満の契約電力には、精算金がかかります。" : ""}ご継続の場合、お手続きは不要です。`,
        `The contract can end on ${f.day(end.lastDay)} with no cancellation fee. ${howTo(end)}${end.route === "renewal-month" ? " Power held for under a year is still settled." : ""} To stay, you need do nothing.`,
      ),
  };
});
