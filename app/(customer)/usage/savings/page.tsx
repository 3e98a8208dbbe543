import { USAGE_PATHS } from "@/components/usage/paths";
import { SiteSavings } from "@/components/usage/savings";
import { SiteList } from "@/components/usage/site-list";
import { UsageHeader } from "@/components/usage/usage-header";
import { pageOfSites } from "@/lib/usage/scope";
import { viewSavings } from "@/lib/usage/view-savings";
import { customerPage } from "@/lib/web";
import { recordMessages } from "@/messages/contract-records";
import { savingsMessages } from "@/messages/savings";
import { termsMessages } from "@/messages/terms";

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
