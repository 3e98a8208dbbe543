import type { Customer } from "@/db/schema/customers";
import type { Locale } from "@/lib/i18n/locale";
import { layoutMessages } from "@/lib/i18n/messages/layout";

/** The breadcrumb of a page that lies under the customers, or under one of them. */
export const customerTrail = (
  locale: Locale,
  customer?: Pick<Customer, "id" | "name">,
): { label: string; href: string }[] => [
  { label: layoutMessages[locale].staffLinks.customers, href: "/staff/customers" },
  ...(customer ? [{ label: customer.name, href: `/staff/customers/${customer.id}` }] : []),
];

type StaffPage = "payments" | "debits" | "installments" | "deposits" | "charges" | "corrections";

export const trailTo = (page: StaffPage, locale: Locale): { label: string; href: string }[] => [
  { label: layoutMessages[locale].staffLinks[page], href: `/staff/${page}` },
];
