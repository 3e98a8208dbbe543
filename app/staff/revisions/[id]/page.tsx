import { staffPage } from "@/components/layout/pages";
import { DescriptionList, PageHeader, Pagination, Section } from "@/components/ui";
import { ActionForm } from "@/components/ui/action-form";
import { TextField } from "@/components/ui/fields";
import { commonMessages } from "@/lib/i18n/messages/common";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { revisionMessages } from "@/lib/i18n/messages/revisions";
import { isStaff } from "@/lib/platform/use-case/guards";
import { viewRevision } from "@/lib/service/revisions/view-revisions";
import { withdrawRevisionAction } from "../actions";
import { RevisedTable, RevisionBadge } from "../revision-parts";

export default staffPage(async ({ context, locale, format, params, query }) => {
  const words = revisionMessages[locale];
  const { revision, reached, mayWithdraw } = await viewRevision(context, params.id, query);
  const withdraw = mayWithdraw && isStaff(context, "approver") && (
    <ActionForm
      inline
      action={withdrawRevisionAction}
      submit={words.withdraw}
      hidden={{ revisionId: revision.id }}
      variant="danger"
      confirm={words.withdrawSure}
    >
      {revision.startsOn <= context.today && (
        <TextField name="reason" label={commonMessages[locale].reason} hint={words.billsToCorrect} />
      )}
    </ActionForm>
  );
  return (
    <>
      <PageHeader
        title={words.titleOf(revision.startsOn)}
        breadcrumb={[{ label: layoutMessages[locale].staffLinks.revisions, href: "/staff/revisions" }]}
        badge={<RevisionBadge revision={revision} today={context.today} locale={locale} />}
        actions={withdraw}
      />
      <Section title={words.what}>
        <DescriptionList
          items={[
            { label: words.reason, value: <span className="whitespace-pre-line">{revision.reason[locale]}</span> },
            { label: words.announcedOn, value: format.day(revision.announcedOn) },
            revision.announcedByName && { label: words.announcedBy, value: revision.announcedByName },
            { label: words.contracts, value: words.count(reached.total) },
          ]}
        />
      </Section>
      <RevisedTable rows={reached.rows} locale={locale} />
      <Pagination page={reached.page} pageSize={reached.pageSize} total={reached.total} />
    </>
  );
});
