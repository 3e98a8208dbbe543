import type { ReactNode } from "react";
import { FieldRow, TextField } from "@/components/ui";
import type { Customer, Site } from "@/db/schema/customers";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { contractImportMessages } from "@/lib/i18n/messages/contract-imports";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { eInvoiceMessages } from "@/lib/i18n/messages/e-invoice";

export function CustomerFields({ customer, locale }: { customer?: Customer; locale: Locale }): ReactNode {
  const [words, names] = [backOfficeMessages[locale], recordMessages[locale]];
  return (
    <>
      <TextField name="number" label={names.customerNumber} width="medium" defaultValue={customer?.number} />
      <TextField name="name" label={names.customerName} defaultValue={customer?.name} />
      <TextField
        name="nameKana"
        label={names.nameKana}
        hint={words.kanaHint}
        optional
        defaultValue={customer?.nameKana}
      />
      <FieldRow>
        <TextField
          name="postalCode"
          label={names.postalCode}
          width="short"
          inputMode="numeric"
          optional
          defaultValue={customer?.postalCode}
        />
        <TextField
          name="address"
          label={names.address}
          hint={words.addressHint}
          optional
          defaultValue={customer?.address}
        />
      </FieldRow>
      <TextField name="attention" label={names.attention} optional defaultValue={customer?.attention} />
      <FieldRow>
        <TextField name="phone" label={names.phone} type="tel" width="medium" optional defaultValue={customer?.phone} />
        <TextField
          name="payerCode"
          label={names.payerCode}
          hint={words.payerCodeHint}
          width="medium"
          inputMode="numeric"
          optional
          defaultValue={customer?.payerCode}
        />
      </FieldRow>
      <TextField
        name="corporateNumber"
        label={names.corporateNumber}
        hint={eInvoiceMessages[locale].numberHint}
        optional
        defaultValue={customer?.corporateNumber}
      />
    </>
  );
}

export function SiteFields({ site, locale }: { site?: Site; locale: Locale }): ReactNode {
  const names = recordMessages[locale];
  return (
    <>
      <TextField name="name" label={names.siteName} defaultValue={site?.name} />
      <TextField name="address" label={names.siteAddress} optional defaultValue={site?.address} />
      <TextField
        name="supplyPoint"
        label={names.supplyPoint}
        hint={contractImportMessages[locale].supplyPointHint}
        inputMode="numeric"
        defaultValue={site && formats[locale].supplyPoint(site.supplyPoint)}
      />
    </>
  );
}
