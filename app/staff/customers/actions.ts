"use server";

import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { commonMessages } from "@/lib/i18n/messages/common";
import { createCustomer, updateCustomer } from "@/lib/supply/customers/save-customer";
import { createSite, removeSite, updateSite } from "@/lib/supply/customers/save-site";
import { formAction } from "@/lib/web";

const redirect = ({ customerId }: { customerId: string }): string => `/staff/customers/${customerId}`;
const registered = { success: backOfficeMessages.text((t) => t.registered), redirect };
const saved = { success: commonMessages.text((t) => t.saved), redirect };

export const createCustomerAction = formAction(createCustomer, registered);
export const updateCustomerAction = formAction(updateCustomer, saved);
export const createSiteAction = formAction(createSite, registered);
export const updateSiteAction = formAction(updateSite, saved);
export const removeSiteAction = formAction(removeSite, {
  success: backOfficeMessages.text((t) => t.removed),
  redirect,
});
