import { customerPage } from "@/components/layout/pages";
import { ActionForm, Alert, PageHeader, ReviewList, Section } from "@/components/ui";
import { commonMessages } from "@/lib/i18n/messages/common";
import { standbyMessages } from "@/lib/i18n/messages/standby";
import { checkBackupUse } from "@/lib/supply/standby/report-backup-use";
import { withQuery } from "@/lib/web";
import { reportBackupUseAction } from "../actions";

export default customerPage(async ({ context, locale, params, query }) => {
  const words = standbyMessages[locale];
  const input = { ...query, contractId: params.id };
  const { supply, backup, window } = await checkBackupUse(context, input);
  const changeHref = withQuery(`/contracts/${supply.contract.id}/backup`, query);
  return (
    <>
      <PageHeader title={words.reviewTitle} breadcrumb={[{ label: words.noticesTitle, href: changeHref }]} />
      <Section>
        <ReviewList
          items={[
            { label: commonMessages[locale].site, value: supply.site.name },
            { label: words.condition, value: words.conditions[window.condition], changeHref },
            { label: words.timeOfUse, value: words.window(window), changeHref },
            { label: words.note, value: window.note || "—", changeHref },
          ]}
        />
        <Alert title={words.costTitle}>{words.cost(backup, window.condition)}</Alert>
        <ActionForm action={reportBackupUseAction} submit={words.send} hidden={input} />
      </Section>
    </>
  );
}, "administrator");
