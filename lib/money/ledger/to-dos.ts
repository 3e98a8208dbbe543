import { moneyToDoMessages } from "@/lib/i18n/messages/money-to-dos";
import { searchCorrectionDrafts } from "@/lib/money/ledger/corrections/view-corrections";
import type { ToDoSource } from "@/lib/service/today/to-do";
import { addDays } from "@/lib/terms/calendar";
import { sumWhole } from "@/lib/terms/money";
import { countResultsDue, listUnrequested } from "./bank/view-debits";
import { countWaitingTransfers } from "./bank/view-transfers";
import { listDepositsDueBack } from "./deposits/view-deposits";
import { listRefundsDue } from "./refunds-due";
import { totalOverdue } from "./view-overdue";

const words = moneyToDoMessages.text;

/** Banks want a request some days before the debit. */
const REQUEST_AHEAD_DAYS = 20;
const URGENT_AHEAD_DAYS = 7;

export const moneyToDos: ToDoSource = async (context) => {
  const { today } = context;
  const [unrequested, overdue] = await Promise.all([listUnrequested(context), totalOverdue(context)]);
  const toDebit = unrequested.filter(({ dueOn }) => dueOn <= addDays(today, REQUEST_AHEAD_DAYS));
  const firstDue = toDebit[0]?.dueOn ?? today;
  const refunds = await listRefundsDue(context);
  return [
    {
      text: words((t) => t.corrections),
      count: (await searchCorrectionDrafts(context, {})).total,
      href: "/staff/corrections",
      needsApprover: true,
    },
    { text: words((t) => t.transfers), count: await countWaitingTransfers(context), href: "/staff/payments" },
    {
      text: words((t) => t.debits),
      note: words((t) => t.firstDue(firstDue)),
      count: sumWhole(toDebit.map((due) => due.count)),
      href: "/staff/debits",
      isUrgent: firstDue <= addDays(today, URGENT_AHEAD_DAYS),
    },
    { text: words((t) => t.results), count: await countResultsDue(context), href: "/staff/imports?kind=debit-results" },
    {
      text: words((t) => t.overdue),
      note: words((t) => t.inAll(overdue.totalYen)),
      count: overdue.count,
      href: "/staff/overdue",
    },
    {
      text: words((t) => t.refunds),
      note: words((t) => t.inAll(sumWhole(refunds.map((each) => each.yen)))),
      count: refunds.length,
      href: "/staff/payments",
      needsApprover: true,
    },
    {
      text: words((t) => t.deposits),
      count: (await listDepositsDueBack(context)).length,
      href: "/staff/deposits",
      needsApprover: true,
    },
  ];
};
