import type { ReactNode } from "react";
import { FilterForm, MonthField } from "@/components/ui";
import { PeriodNav } from "@/components/usage/period-nav";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { usageMessages } from "@/lib/i18n/messages/usage";
import { addMonths, type Month } from "@/lib/terms/calendar";

export function MonthPicker({ month, path, locale }: { month: Month; path: string; locale: Locale }): ReactNode {
  const words = usageMessages[locale];
  return (
    <>
      <FilterForm submit={words.show}>
        <MonthField name="month" label={recordMessages[locale].billMonth} defaultValue={month} />
      </FilterForm>
      <PeriodNav
        title={formats[locale].billMonth(month)}
        label={words.paging}
        previous={{ label: words.previous.days, href: `${path}?month=${addMonths(month, -1)}` }}
        next={{ label: words.next.days, href: `${path}?month=${addMonths(month, 1)}` }}
      />
    </>
  );
}
