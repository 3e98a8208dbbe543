import type { ReactNode } from "react";
import { factItems } from "@/components/staff/fact-items";
import { ActionForm, DescriptionList, Disclosure, Section } from "@/components/ui";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { recordFacts } from "@/lib/supply/contracts/describe-records";
import { savePaymentMethodAction } from "../actions";
import { PaymentFields } from "../payment-fields";
import type { RecordProps } from "./contract-form";

export function PaymentSection({ record: { contract, account }, locale }: RecordProps): ReactNode {
  return (
    <Section id="payment" title={recordMessages[locale].paymentMethod}>
      <DescriptionList items={factItems(recordFacts[locale].payment({ ...contract, account }))} />
      <Disclosure summary={backOfficeMessages[locale].changePayment}>
        <ActionForm
          key={JSON.stringify([contract.paymentMethod, account])}
          action={savePaymentMethodAction}
          submit={commonMessages[locale].save}
          hidden={{ contractId: contract.id }}
        >
          <PaymentFields terms={contract.terms} method={contract.paymentMethod} account={account} locale={locale} />
        </ActionForm>
      </Disclosure>
    </Section>
  );
}
