import * as noticeActions from "@/app/(customer)/contracts/[id]/backup/actions";
import { staffPage } from "@/components/layout/pages";
import { CorrectionsAlert } from "@/components/rates/corrections-alert";
import { customerTrail } from "@/components/staff/trail";
import { BackupWindows } from "@/components/standby/backup-windows";
import { InspectionPlan } from "@/components/standby/inspection-plan";
import { Note, PageHeader } from "@/components/ui";
import { commonMessages } from "@/lib/i18n/messages/common";
import { standbyMessages } from "@/lib/i18n/messages/standby";
import { viewContractRecord } from "@/lib/supply/contracts/view-contract-record";
import { viewStandby } from "@/lib/supply/standby/view-standby";
import { enterBackupUseAction } from "./actions";
import { BackupTerms, ReserveTerms } from "./standby-terms";

export default staffPage(async ({ context, locale, params, query }) => {
  const words = standbyMessages[locale];
  const record = await viewContractRecord(context, params.id);
  const standby = await viewStandby(context, params.id);
  return (
    <>
      <PageHeader
        title={words.title}
        description={words.staffLead}
        breadcrumb={[
          ...customerTrail(locale, record.customer),
          { label: record.site.name, href: `/staff/contracts/${record.contract.id}` },
        ]}
      />
      <CorrectionsAlert query={query} locale={locale} />
      <ReserveTerms record={record} standby={standby} locale={locale} />
      <BackupTerms record={record} standby={standby} locale={locale} />
      {standby.backups.length > 0 && (
        <>
          <BackupWindows
            standby={standby}
            notify={{ action: enterBackupUseAction, submit: commonMessages[locale].save }}
            actions={noticeActions}
            locale={locale}
          />
          {standby.billedUntil && <Note>{words.billedHint(standby.billedUntil)}</Note>}
          <InspectionPlan standby={standby} today={context.today} actions={noticeActions} locale={locale} />
        </>
      )}
    </>
  );
});
