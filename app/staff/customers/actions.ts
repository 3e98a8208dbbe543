"use server";

import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { commonMessages } from "@/lib/i18n/messages/common";
import { undoMessages } from "@/lib/i18n/messages/undo";
import { mendSite } from "@/lib/service/undo/mend-contract";
import { moveSite } from "@/lib/service/undo/move-site";
import { mergeCustomer, removeCustomer } from "@/lib/service/undo/remove-customer";
import { createCustomer, updateCustomer } from "@/lib/supply/customers/save-customer";
import { createSite, removeSite } from "@/lib/supply/customers/save-site";
import { formAction } from "@/lib/web";

const redirect = ({ customerId }: { customerId: string }): string => `/staff/customers/${customerId}`;
const registered = { success: backOfficeMessages.text((t) => t.registered), redirect };
const saved = { success: commonMessages.text((t) => t.saved), redirect };

export const createCustomerAction = formAction(createCustomer, registered);
export const updateCustomerAction = formAction(updateCustomer, saved);
export const createSiteAction = formAction(createSite, registered);
export const updateSiteAction = formAction(mendSite, saved);
export const removeSiteAction = formAction(removeSite, {
  success: backOfficeMessages.text((t) => t.removed),
  redirect,
});

const putRight = undoMessages.text((t) => t.done);
const toKept = {
  success: putRight,
  redirect: ({ customerId }: { customerId: string }) => `/staff/customers/${customerId}`,
};

export const moveSiteAction = formAction(moveSite, toKept);
export const mergeCustomerAction = formAction(mergeCustomer, toKept);
export const removeCustomerAction = formAction(removeCustomer, { success: putRight, redirect: "/staff/customers" });
