import type { ReactNode } from "react";
import { Alert, ButtonLink } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { importMessages } from "@/lib/i18n/messages/imports";
import { rateMessages } from "@/lib/i18n/messages/rates";
import { field } from "@/lib/platform/use-case/fields";
import type { FormValues } from "@/lib/web";

/** Follows a change that reached under issued bills, whose number the action put in the address. */
export function CorrectionsAlert({ query, locale }: { query: FormValues; locale: Locale }): ReactNode {
  const count = field.integer({ min: 1 }).safeParse(query.issuedBills).data;
  if (!count) return null;
  return (
    <Alert
      tone="warning"
      action={
        <ButtonLink small href="/staff/corrections">
          {importMessages[locale].toCorrections}
        </ButtonLink>
      }
    >
      {rateMessages[locale].changedUnder(count)}
    </Alert>
  );
}
