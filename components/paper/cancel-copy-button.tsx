import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { paperMessages } from "@/lib/i18n/messages/paper";
import type { FormAction } from "@/lib/web/form-state";

interface CancelCopyProps {
  action: FormAction;
  orderId: string;
  reference: string;
  locale: Locale;
  small?: boolean;
}

export function CancelCopyButton({ action, orderId, reference, locale, small }: CancelCopyProps): ReactNode {
  const words = paperMessages[locale];
  return (
    <ActionButton small={small} action={action} hidden={{ orderId }} confirm={words.confirmCancel(reference)}>
      {words.cancelCopy}
    </ActionButton>
  );
}
