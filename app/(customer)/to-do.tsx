import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { classes } from "@/components/ui/classes";
import { Note, Section } from "@/components/ui/section";
import type { Locale } from "@/lib/i18n/locale";
import { billListMessages } from "@/lib/i18n/messages/bill-lists";
import { billMessages } from "@/lib/i18n/messages/bills";
import { payingMessages } from "@/lib/i18n/messages/paying";
import { requestMessages } from "@/lib/i18n/messages/requests";
import { wayOutMessages } from "@/lib/i18n/messages/ways-out";
import type { Home } from "@/lib/service/bills/view-home";
import type { PaymentsDue } from "@/lib/service/bills/view-payments-due";
import { sumWhole } from "@/lib/terms/money";

interface Task {
  title: string;
  note: string;
  href: string;
  action: string;
  isLate?: boolean;
}

const DEADLINES_SHOWN = 3;

function paymentTasks({ dates }: PaymentsDue, locale: Locale): Task[] {
  const [words, { count }] = [payingMessages[locale], billListMessages[locale]];
  const late = dates.filter(({ isPast, transfer, slip }) => isPast && transfer.yen + slip.yen > 0);
  const lateItems = late.flatMap(({ transfer, slip }) => [...transfer.items, ...slip.items]);
  const overdue = late.slice(0, 1).map(({ dueOn }) => ({
    title: words.payOverdue(sumWhole(lateItems.map(({ yen }) => yen))),
    note: words.oldestDue(dueOn, count(new Set(lateItems.map(({ id }) => id)).size)),
    href: "/payments/due",
    action: words.seeHowToPay,
    isLate: true,
  }));
  const coming = (["transfer", "slip"] as const).flatMap((way) =>
    dates
      .filter((date) => !date.isPast && date[way].yen > 0)
      .map(({ dueOn, [way]: { yen, items } }) => ({
        title: words.pay[way](yen, dueOn),
        note: count(items.length),
        href: `/payments/due#${dueOn}`,
        action: words.seeHowToPay,
      })),
  );
  return [...overdue, ...coming];
}

function tasksOf({ due, questions, deadlines }: Home, locale: Locale): Task[] {
  const [words, ways, requestWords] = [payingMessages[locale], wayOutMessages[locale], requestMessages[locale]];
  const more = deadlines.length - DEADLINES_SHOWN;
  return [
    ...paymentTasks(due, locale),
    ...questions.map(({ id, title, siteName }) => ({
      title: requestWords.questionWaits,
      note: requestWords.subject(title[locale], siteName),
      href: `/requests/${id}`,
      action: words.answerIt,
    })),
    ...deadlines.slice(0, DEADLINES_SHOWN).map((end) => ({
      title: ways.deadlineTitle(end.supply.site.name, end),
      note: ways.deadlineBody(end),
      href: `/contracts/${end.supply.contract.id}`,
      action: billMessages[locale].seeContract,
    })),
    ...(more > 0
      ? [{ title: words.moreDeadlines(more), note: "", href: "/contracts", action: words.seeContracts }]
      : []),
  ];
}

/** What the customer has to pay, answer or decide. What happens by itself comes last. */
export function ToDo({ home, locale }: { home: Home; locale: Locale }): ReactNode {
  const words = payingMessages[locale];
  const tasks = tasksOf(home, locale);
  const automatic = home.due.dates.filter((date) => date.automatic.yen > 0);
  const [next] = automatic;
  return (
    <Section title={words.toDo}>
      {tasks.length === 0 ? (
        <p>{words.nothingToDo}</p>
      ) : (
        <ul className="divide-y divide-line">
          {tasks.map(({ title, note, href, action, isLate }) => (
            <li key={title + href} className="flex flex-wrap items-center gap-x-4 gap-y-2 py-3 first:pt-0 last:pb-0">
              <div className="min-w-0 flex-1 basis-64">
                <p className={classes("text-base font-bold", isLate ? "text-error-2" : "text-navy")}>{title}</p>
                <Note>{note}</Note>
              </div>
              <ButtonLink small variant="secondary" href={href}>
                {action}
              </ButtonLink>
            </li>
          ))}
        </ul>
      )}
      {next && (
        <div className="border-t border-line pt-3">
          <Note>
            {words.nextAutomatic(sumWhole(automatic.map((date) => date.automatic.yen)), next.automatic.yen, next.dueOn)}
          </Note>
        </div>
      )}
    </Section>
  );
}
