import type { ReactNode } from "react";
import { ButtonLink, ButtonRow, Section } from "@/components/ui";
import type { Contract } from "@/db/schema/contracts";
import type { Customer } from "@/db/schema/customers";
import type { Locale } from "@/lib/i18n/locale";
import { installmentMessages } from "@/lib/i18n/messages/installments";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import type { Day } from "@/lib/terms/calendar";
import { editionOn } from "@/lib/terms/editions";
import { withQuery } from "@/lib/web";
import { accountPath } from "./paths";

function MoneyLinks({ links, locale }: { links: { label: string; href: string }[]; locale: Locale }): ReactNode {
  return (
    <Section title={layoutMessages[locale].billsAndPayments}>
      <ButtonRow>
        {links.map(({ label, href }) => (
          <ButtonLink key={href} small variant="secondary" href={href}>
            {label}
          </ButtonLink>
        ))}
      </ButtonRow>
    </Section>
  );
}

/** From a customer's page to each list of money work, searched for that customer. */
export function CustomerMoneyLinks({ customer, locale }: { customer: Customer; locale: Locale }): ReactNode {
  const { staffLinks } = layoutMessages[locale];
  const q = customer.number;
  const links = [
    { label: staffLinks.corrections, href: withQuery("/staff/corrections", { view: "issued", q }) },
    { label: staffLinks.charges, href: withQuery("/staff/charges", { q }) },
    { label: staffLinks.deposits, href: withQuery("/staff/deposits", { q }) },
    { label: staffLinks.installments, href: withQuery("/staff/installments", { q }) },
    { label: staffLinks.paper, href: withQuery("/staff/paper/orders", { q }) },
  ];
  return <MoneyLinks links={links} locale={locale} />;
}

/** From a contract's page to the money work on it. */
export function ContractMoneyLinks({
  contract,
  today,
  locale,
}: {
  contract: Contract;
  today: Day;
  locale: Locale;
}): ReactNode {
  const { staffLinks } = layoutMessages[locale];
  const { takesDeposit, installments } = editionOn(contract.terms, today);
  const links = [
    {
      label: paymentMessages[locale].account,
      href: withQuery(accountPath(contract.customerId), { siteId: contract.siteId }),
    },
    { label: staffLinks.corrections, href: `/staff/corrections/${contract.id}` },
    { label: staffLinks.charges, href: withQuery("/staff/charges/new", { contractId: contract.id }) },
    takesDeposit && { label: staffLinks.deposits, href: `/staff/deposits/${contract.id}` },
    installments !== "none" && {
      label: installmentMessages[locale].add,
      href: withQuery("/staff/installments/new", { numbers: contract.number }),
    },
    { label: staffLinks.paper, href: withQuery("/staff/paper/orders", { q: contract.number }) },
  ].filter((link) => link !== false);
  return <MoneyLinks links={links} locale={locale} />;
}
