import { customerPage } from "@/components/layout/pages";
import { USAGE_PATHS } from "@/components/usage/paths";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { savingsMessages } from "@/lib/i18n/messages/savings";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { pageOfSites } from "@/lib/service/usage/scope";
import { viewSavings } from "@/lib/service/usage/view-savings";
import { SiteList } from "../site-list";
import { UsageHeader } from "../usage-header";
import { SiteSavings } from "./savings";

export default customerPage(async ({ context, locale, format, query }) => {
  const { scope, advice } = await viewSavings(context, query);
  const sites = pageOfSites(scope.sites, query);
  const voltageOf = new Map(
    scope.supplies.map(({ site, contract }) => [site.id, termsMessages[locale].voltages[contract.voltage]]),
  );
  return (
    <>
      <UsageHeader tab="savings" scope={scope} locale={locale} />
      {scope.site ? (
        <SiteSavings advice={advice} locale={locale} />
      ) : (
        <SiteList
          page={sites}
          rows={sites.rows}
          path={USAGE_PATHS.savings}
          description={savingsMessages[locale].chooseSite}
          columns={[
            { header: recordMessages[locale].voltage, cell: (site) => voltageOf.get(site.id) ?? "—" },
            {
              header: recordMessages[locale].supplyPoint,
              hideOnPhone: true,
              cell: (site) => format.supplyPoint(site.supplyPoint),
            },
          ]}
          {...{ query, locale }}
        />
      )}
    </>
  );
});
