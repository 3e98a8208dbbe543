import { staffPage } from "@/components/layout/pages";
import { TaskList } from "@/components/today/task-list";
import { Badge, ButtonLink, EmptyState, PageHeader, Section } from "@/components/ui";
import { Link } from "@/components/ui/link";
import { Note } from "@/components/ui/section";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { todayMessages } from "@/lib/i18n/messages/today";
import { undoMessages } from "@/lib/i18n/messages/undo";
import { isStaff } from "@/lib/platform/use-case/guards";
import { listToDos } from "@/lib/service/today/list-to-dos";
import { listWatched } from "@/lib/service/today/list-watched";
import { viewChecklist } from "@/lib/service/today/view-checklist";
import { Checklist } from "./checklist";

export default staffPage(async ({ context, locale, format }) => {
  const words = todayMessages[locale];
  const [steps, toDos] = await Promise.all([viewChecklist(context), listToDos(context)]);
  const watched = isStaff(context, "administrator") ? await listWatched(context) : [];
  const isLive = steps.every(({ isDone }) => isDone);
  const tasks = toDos.map(({ text, note, href, count, isUrgent, needsApprover }) => ({
    title: text[locale],
    note: note?.[locale],
    href,
    status: (
      <>
        {needsApprover && !isStaff(context, "approver") && <Badge tone="neutral">{words.forApprovers}</Badge>}
        {isUrgent && <Badge tone="danger">{words.urgent}</Badge>}
        <span className="font-bold text-navy">{words.count(count)}</span>
      </>
    ),
  }));
  return (
    <>
      <PageHeader
        title={layoutMessages[locale].staffLinks.today}
        description={format.day(context.today)}
        actions={
          isLive && (
            <ButtonLink variant="secondary" href="/staff/contracts">
              {words.findContract}
            </ButtonLink>
          )
        }
      />
      {!isLive && <Checklist steps={steps} isAdministrator={isStaff(context, "administrator")} locale={locale} />}
      {(isLive || tasks.length > 0) && (
        <Section title={words.toDos}>
          {tasks.length > 0 ? (
            <TaskList tasks={tasks} />
          ) : (
            <EmptyState title={words.nothing}>{words.nothingNote}</EmptyState>
          )}
        </Section>
      )}
      {watched.length > 0 && (
        <Section
          title={undoMessages[locale].watched}
          actions={<Link href="/staff/audit">{layoutMessages[locale].staffLinks.audit}</Link>}
        >
          <ul className="space-y-2 text-sm">
            {watched.map(({ id, at, actorName, summary, customerName }) => (
              <li key={id}>
                {summary[locale]}
                <Note>{[format.dateTime(at), actorName, customerName].filter(Boolean).join(" · ")}</Note>
              </li>
            ))}
          </ul>
        </Section>
      )}
    </>
  );
});
