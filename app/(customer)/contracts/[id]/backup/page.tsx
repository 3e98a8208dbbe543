import { customerPage } from "@/components/layout/pages";
import { BackupWindows } from "@/components/standby/backup-windows";
import { InspectionPlan } from "@/components/standby/inspection-plan";
import { Confirmation, PageHeader } from "@/components/ui";
import { commonMessages } from "@/lib/i18n/messages/common";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { standbyMessages } from "@/lib/i18n/messages/standby";
import { viewStandby } from "@/lib/supply/standby/view-standby";
import * as actions from "./actions";

export default customerPage(async ({ context, locale, params, query }) => {
  const words = standbyMessages[locale];
  const standby = await viewStandby(context, params.id);
  const { contract, site } = standby.supply;
  const received = standby.windows.find((window) => window.id === query.received);
  return (
    <>
      <PageHeader
        title={words.noticesTitle}
        description={words.noticesLead}
        breadcrumb={[
          { label: layoutMessages[locale].customerLinks.contracts, href: "/contracts" },
          { label: site.name, href: `/contracts/${contract.id}` },
        ]}
      />
      {received && (
        <Confirmation title={words.received} reference={words.reference(received.serial)}>
          {words.next}
        </Confirmation>
      )}
      <BackupWindows
        standby={standby}
        notify={{ action: actions.reviewBackupUseAction, submit: commonMessages[locale].review }}
        typed={query}
        actions={actions}
        locale={locale}
      />
      <InspectionPlan standby={standby} today={context.today} actions={actions} locale={locale} />
    </>
  );
});
