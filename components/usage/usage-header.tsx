import type { ReactNode } from "react";
import { FilterForm, PageHeader, SelectField, Tabs } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import type { Scope } from "@/lib/usage/scope";
import { commonMessages } from "@/messages/common";
import { layoutMessages } from "@/messages/layout";
import { termsMessages } from "@/messages/terms";
import { usageMessages } from "@/messages/usage";
import { scoped, USAGE_PATHS, type UsageTab } from "./paths";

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
          {picker && meters.length > 1 && (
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
