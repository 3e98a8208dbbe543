import type { ReactNode } from "react";
import { cancelCopyAction } from "@/app/(customer)/bills/paper/actions";
import { ActionButton } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { paperMessages } from "@/lib/i18n/messages/paper";

interface CancelCopyProps {
  orderId: string;
  reference: string;
  locale: Locale;
  small?: boolean;
}

export function CancelCopyButton({ orderId, reference, locale, small }: CancelCopyProps): ReactNode {
  const words = paperMessages[locale];
  return (
    <ActionButton small={small} action={cancelCopyAction} hidden={{ orderId }} confirm={words.confirmCancel(reference)}>
      {words.cancelCopy}
    </ActionButton>
  );
}
