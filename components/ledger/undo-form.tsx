import type { ReactNode } from "react";
import { ActionForm } from "@/components/ui/action-form";
import { Disclosure } from "@/components/ui/disclosure";
import { TextField } from "@/components/ui/fields";
import type { HiddenValues } from "@/components/ui/hidden-fields";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import type { FormAction } from "@/lib/web/form-state";

interface UndoFormProps {
  action: FormAction;
  title: string;
  lead: string;
  hidden: HiddenValues;
  locale: Locale;
  children?: ReactNode;
}

/** Putting a mistake right always takes a reason. The use case shows what it would do before it does it. */
export function UndoForm({ action, title, lead, hidden, locale, children }: UndoFormProps): ReactNode {
  return (
    <Disclosure summary={title}>
      <p className="text-sm">{lead}</p>
      <ActionForm action={action} submit={title} hidden={hidden} variant="danger">
        {children}
        <TextField name="reason" label={commonMessages[locale].reason} />
      </ActionForm>
    </Disclosure>
  );
}
