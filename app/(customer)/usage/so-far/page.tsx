import { customerPage } from "@/components/layout/pages";
import { Alert, EmptyState } from "@/components/ui";
import { USAGE_PATHS } from "@/components/usage/paths";
import { soFarMessages } from "@/lib/i18n/messages/so-far";
import { viewSoFar } from "@/lib/service/usage/view-so-far";
import { SiteList } from "../site-list";
import { UsageHeader } from "../usage-header";
import { ProvisionalBill, provisionalColumns } from "./so-far";

export default customerPage(async ({ context, locale, query }) => {
  const words = soFarMessages[locale];
  const { scope, sites, periods } = await viewSoFar(context, query);
  const rows = periods.map((open) => ({ ...open, id: open.supply.site.id, name: open.supply.site.name }));
  return (
    <>
      <UsageHeader tab="soFar" scope={scope} locale={locale} />
      {periods.length > 0 && (
        <Alert tone="warning" title={words.notABill}>
          {words.lead}
        </Alert>
      )}
      {scope.site ? (
        <>
          {periods.length === 0 && <EmptyState title={words.none} />}
          {periods.map((open) => (
            <ProvisionalBill key={open.supply.contract.id + open.billMonth} open={open} locale={locale} />
          ))}
        </>
      ) : (
        <SiteList<(typeof rows)[number]>
          page={sites}
          path={USAGE_PATHS.soFar}
          columns={provisionalColumns(locale)}
          {...{ rows, query, locale }}
        />
      )}
    </>
  );
});
