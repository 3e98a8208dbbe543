import type { ReactNode } from "react";
import { TaskList } from "@/components/today/task-list";
import { Alert, Badge, ButtonLink, Section } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { movingInMessages } from "@/lib/i18n/messages/moving-in";
import { todayMessages } from "@/lib/i18n/messages/today";
import type { SetUpStep } from "@/lib/service/today/view-checklist";

const PAGES: Record<SetUpStep, string> = {
  details: "/staff/settings#details",
  bank: "/staff/settings#bank",
  terms: "/staff/settings#terms",
  contracts: "/staff/imports?kind=contracts",
  rates: "/staff/rates?table=fuelPrices",
  spot: "/staff/imports?kind=spot",
  readings: "/staff/imports?kind=meter",
  firstBill: "/staff/billing",
  invitations: "/staff/customers",
};

interface ChecklistProps {
  steps: readonly { step: SetUpStep; isDone: boolean }[];
  isAdministrator: boolean;
  locale: Locale;
}

export function Checklist({ steps, isAdministrator, locale }: ChecklistProps): ReactNode {
  const words = todayMessages[locale];
  const open = steps.filter(({ isDone }) => !isDone);
  const tasks = steps.map(({ step, isDone }) => {
    const isClosed = !isAdministrator && PAGES[step].startsWith("/staff/settings");
    const isNext = step === open[0]?.step;
    return {
      title: words.steps[step].title,
      note: isClosed ? words.forAdministrators : words.steps[step].note,
      href: isClosed ? undefined : PAGES[step],
      status: isDone ? (
        <Badge tone="success">{words.done}</Badge>
      ) : (
        <Badge tone={isNext ? "info" : "neutral"}>{isNext ? words.next : words.notDone}</Badge>
      ),
    };
  });
  return (
    <Section
      title={words.checklist}
      description={words.checklistLead}
      actions={<span className="text-sm font-medium">{words.progress(steps.length - open.length, steps.length)}</span>}
    >
      <TaskList tasks={tasks} numbered />
      <Alert
        action={
          <ButtonLink variant="secondary" small href="/staff/moving-in">
            {movingInMessages[locale].title}
          </ButtonLink>
        }
      >
        {words.movingIn}
      </Alert>
    </Section>
  );
}
