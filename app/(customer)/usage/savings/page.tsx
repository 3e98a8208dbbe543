import { SiteList } from "@/app/(customer)/usage/site-list";
import { UsageHeader } from "@/app/(customer)/usage/usage-header";
import { customerPage } from "@/components/layout/pages";
import { USAGE_PATHS } from "@/components/usage/paths";
import { savingsMessages } from "@/lib/i18n/messages/savings";
import { rankSavings, SAVING_WAYS, type SiteSaving } from "@/lib/service/usage/rank-savings";
import { pageOfSites } from "@/lib/service/usage/scope";
import { viewSavings } from "@/lib/service/usage/view-savings";
import { SiteSavings } from "./savings";

export default customerPage(async ({ context, locale, format, query }) => {
  const words = savingsMessages[locale];
  const { scope, advice } = await viewSavings(context, query);
  const sites = pageOfSites(scope.site ? [] : await rankSavings(context, scope), query);
  const yen = (value?: number): string => (value ? format.yen(value) : "—");
  const ways = SAVING_WAYS.filter((way) => sites.rows.some(({ savings }) => savings?.[way]));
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
          description={words.chooseSite}
          columns={[
            { header: words.largest, numeric: true, cell: (site) => <strong>{yen(site.bestYen)}</strong> },
            ...ways.map((way) => ({
              header: words.ways[way],
              numeric: true,
              cell: (site: SiteSaving) => yen(site.savings?.[way]),
            })),
          ]}
          {...{ query, locale }}
        />
      )}
    </>
  );
});
