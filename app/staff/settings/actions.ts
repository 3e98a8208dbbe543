"use server";

import { commonMessages } from "@/lib/i18n/messages/common";
import { removeLogo, saveLogo } from "@/lib/platform/settings/save-logo";
import {
  saveBankAccount,
  savePaymentTerms,
  saveRateTiming,
  saveRetailerDetails,
} from "@/lib/supply/retailer/save-settings";
import { formAction } from "@/lib/web";

const success = commonMessages.text((t) => t.saved);

export const saveRetailerDetailsAction = formAction(saveRetailerDetails, { success });
export const saveBankAccountAction = formAction(saveBankAccount, { success });
export const savePaymentTermsAction = formAction(savePaymentTerms, { success });
export const saveRateTimingAction = formAction(saveRateTiming, { success });
export const saveLogoAction = formAction(saveLogo, { success });
export const removeLogoAction = formAction(removeLogo, { success });
