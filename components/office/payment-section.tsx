import type { ReactNode } from "react";
import { savePaymentMethodAction } from "@/app/staff/contracts/actions";
import { ActionForm, DescriptionList, Disclosure, Section } from "@/components/ui";
import { recordFacts } from "@/lib/contracts/describe-records";
import { officeMessages } from "@/messages/back-office";
import { commonMessages } from "@/messages/common";
import { recordMessages } from "@/messages/contract-records";
import type { RecordProps } from "./contract-form";
import { factItems } from "./fact-items";
import { PaymentFields } from "./payment-fields";

export function PaymentSection({ record: { contract, account }, locale }: RecordProps): ReactNode {
  return (
    <Section id="payment" title={recordMessages[locale].paymentMethod}>
      <DescriptionList items={factItems(recordFacts[locale].payment({ ...contract, account }))} />
      <Disclosure summary={officeMessages[locale].changePayment}>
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
