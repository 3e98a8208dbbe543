import type { ReactNode } from "react";
import { FilterForm, PageHeader, SelectField, Tabs } from "@/components/ui";
import { scoped, USAGE_PATHS, type UsageTab } from "@/components/usage/paths";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { usageMessages } from "@/lib/i18n/messages/usage";
import type { Scope } from "@/lib/service/usage/scope";

interface UsageHeaderProps {
  tab: UsageTab;
  scope: Scope;
  locale: Locale;
  /** The field that picks a chart's period. */
  picker?: ReactNode;
  /** What a tab keeps of the present period. */
  carried?: Partial<Record<UsageTab, Record<string, string>>>;
}

export function UsageHeader({ tab, scope, locale, picker, carried }: UsageHeaderProps): ReactNode {
  const words = usageMessages[locale];
  const { site, sites, meters } = scope;
  const tabs = (Object.keys(USAGE_PATHS) as UsageTab[]).map((each) => ({
    label: words.tabs[each],
    href: scoped(USAGE_PATHS[each], scope, carried?.[each]),
    current: each === tab,
  }));
  return (
    <>
      <PageHeader title={layoutMessages[locale].customerLinks.usage} description={site?.name ?? words.allSites} />
      <Tabs label={words.views} tabs={tabs} />
      {(sites.length > 1 || picker) && (
        <FilterForm submit={words.show}>
          {sites.length > 1 && (
            <SelectField
              name="siteId"
              label={commonMessages[locale].site}
              blank
              options={sites.map(({ id, name }) => ({ value: id, label: name }))}
            />
          )}
          {picker && tab !== "year" && meters.length > 1 && (
            <SelectField
              name="meter"
              label={words.meter}
              options={meters.map((value) => ({ value, label: termsMessages[locale].supplies[value] }))}
            />
          )}
          {picker}
        </FilterForm>
      )}
    </>
  );
}
