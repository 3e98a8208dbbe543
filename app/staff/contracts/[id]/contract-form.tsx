import type { ReactNode } from "react";
import { ActionForm, CheckboxField, Disclosure, SelectField, type Option } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { commonMessages } from "@/lib/i18n/messages/common";
import type { ContractRecord } from "@/lib/supply/contracts/view-contract-record";
import type { FormAction } from "@/lib/web/form-state";

export interface RecordProps {
  record: ContractRecord;
  locale: Locale;
}

/** Lets an edit reach under issued bills. A contract that has none has no use for it. */
export function WillCorrect({ record, locale }: RecordProps): ReactNode {
  const words = backOfficeMessages[locale];
  return record.isBilled && <CheckboxField name="willCorrect" label={words.willCorrect} hint={words.willCorrectHint} />;
}

/** A form on a contract's page, folded away until it is wanted. */
export function ContractForm({
  title,
  action,
  children,
  ...props
}: RecordProps & { title: string; action: FormAction; children: ReactNode }): ReactNode {
  return (
    <Disclosure summary={title}>
      <ActionForm
        action={action}
        submit={commonMessages[props.locale].save}
        hidden={{ contractId: props.record.contract.id }}
      >
        {children}
        <WillCorrect {...props} />
      </ActionForm>
    </Disclosure>
  );
}

export function RemoveRowForm({
  name,
  rows,
  action,
  ...props
}: RecordProps & { name: string; rows: readonly Option[]; action: FormAction }): ReactNode {
  const words = backOfficeMessages[props.locale];
  if (rows.length === 0) return null;
  return (
    <Disclosure summary={words.removeRow}>
      <ActionForm
        action={action}
        variant="danger"
        submit={commonMessages[props.locale].remove}
        confirm={words.sureToRemoveRow}
        hidden={{ contractId: props.record.contract.id }}
      >
        <SelectField name={name} label={words.rowToRemove} options={rows} />
        <WillCorrect {...props} />
      </ActionForm>
    </Disclosure>
  );
}
