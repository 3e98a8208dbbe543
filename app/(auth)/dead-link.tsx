import type { ReactNode } from "react";
import { Alert, Link, PageHeader } from "@/components/ui";
import type { LinkPurpose } from "@/db/schema/accounts";
import type { Locale } from "@/lib/i18n/locale";
import { signInMessages } from "@/lib/i18n/messages/sign-in";

export function DeadLink({ locale, purpose }: { locale: Locale; purpose: LinkPurpose }): ReactNode {
  const words = signInMessages[locale];
  return (
    <>
      <PageHeader title={words.deadLinkTitle} />
      <Alert tone="warning" title={words.deadLink}>
        {words.deadLinkHelp[purpose]}
      </Alert>
      <p>
        <Link href="/login">{words.backToSignIn}</Link>
      </p>
    </>
  );
}
