"use server";

import { commonMessages } from "@/lib/i18n/messages/common";
import { saveBillingAddress } from "@/lib/supply/customers/billing-address";
import { formAction } from "@/lib/web/form-action";

export const saveBillingAddressAction = formAction(saveBillingAddress, {
  success: commonMessages.text((t) => t.saved),
});
