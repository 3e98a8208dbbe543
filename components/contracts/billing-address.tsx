import type { ReactNode } from "react";
import { ActionButton, ActionForm } from "@/components/ui/action-form";
import { Disclosure } from "@/components/ui/disclosure";
import { TextField } from "@/components/ui/fields";
import { Note, Section } from "@/components/ui/section";
import { postalAddress } from "@/lib/formats/explain/describe-bill";
import type { Locale } from "@/lib/i18n/locale";
import { billMessages } from "@/lib/i18n/messages/bills";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { detailsMessages } from "@/lib/i18n/messages/details";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { billingAddressOf } from "@/lib/supply/customers/billing-address";
import type { FormAction } from "@/lib/web/form-state";

interface BillingAddressProps extends Pick<Supply, "site" | "customer"> {
  /** Absent for those who may only read. */
  action?: FormAction;
  locale: Locale;
}

export function BillingAddress({ site, customer, action, locale }: BillingAddressProps): ReactNode {
  const [words, record] = [detailsMessages[locale], recordMessages[locale]];
  const to = billingAddressOf({ site, customer });
  const [own, hidden] = [site.billingAddress, { siteId: site.id }];
  return (
    <Section title={words.billingAddress} description={words.billingLead}>
      <div className="text-sm">
        <p>{postalAddress(to, locale)}</p>
        <p>{billMessages[locale].addressLines(customer.name, to.attention).join(" ")}</p>
        {!own && <Note>{words.isOwn}</Note>}
      </div>
      {action && (
        <Disclosure summary={words.setAddress}>
          <ActionForm action={action} submit={commonMessages[locale].save} hidden={hidden}>
            <TextField name="postalCode" label={record.postalCode} width="short" defaultValue={own?.postalCode} />
            <TextField name="address" label={record.address} defaultValue={own?.address} />
            <TextField name="attention" label={record.attention} optional defaultValue={own?.attention} />
          </ActionForm>
          {own && (
            <ActionButton variant="quiet" action={action} hidden={{ ...hidden, useOwn: "on" }}>
              {words.useOwn}
            </ActionButton>
          )}
        </Disclosure>
      )}
    </Section>
  );
}
