import type { ReactNode } from "react";
import { Alert } from "@/components/ui";
import { explainMissing } from "@/lib/formats/explain/explain-missing";
import type { Locale } from "@/lib/i18n/locale";
import { billRunMessages } from "@/lib/i18n/messages/bill-runs";
import type { Missing } from "@/lib/terms/bill/result";
import { RemedyLink } from "./remedy-link";

export function MissingRates({
  rates,
  locale,
}: {
  rates: readonly { missing: Missing; count: number }[];
  locale: Locale;
}): ReactNode {
  const words = billRunMessages[locale];
  if (rates.length === 0) return null;
  return (
    <Alert tone="warning" title={words.missingRates}>
      <ul className="space-y-1">
        {rates.map(({ missing, count }, index) => (
          <li key={index}>
            {explainMissing(missing, locale)} {words.holds(count)} <RemedyLink missing={missing} locale={locale} />
          </li>
        ))}
      </ul>
    </Alert>
  );
}
