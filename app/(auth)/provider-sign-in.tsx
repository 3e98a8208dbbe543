import type { ReactNode } from "react";
import { AnchorButton, Section } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { providerMessages } from "@/lib/i18n/messages/provider";
import { settings } from "@/lib/platform/runtime/settings";
import { withQuery } from "@/lib/web/query";

export function ProviderSignIn({ locale, next }: { locale: Locale; next?: string }): ReactNode {
  if (!settings().provider) return null;
  const words = providerMessages[locale];
  return (
    <Section title={words.forStaff}>
      <AnchorButton variant="secondary" href={withQuery("/login/provider", { next })}>
        {words.signIn}
      </AnchorButton>
    </Section>
  );
}
