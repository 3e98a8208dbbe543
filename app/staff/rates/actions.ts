"use server";

import { commonMessages } from "@/lib/i18n/messages/common";
import { rateMessages } from "@/lib/i18n/messages/rates";
import { removeRate, saveRate } from "@/lib/supply/rates/save-rate";
import { formAction } from "@/lib/web";
import { figurePath } from "./figure-path";

export const saveRateAction = formAction(saveRate, {
  success: commonMessages.text((t) => t.saved),
  redirect: ({ table, key, issuedBills }) => figurePath(table, { saved: key, issuedBills: issuedBills || undefined }),
});

export const removeRateAction = formAction(removeRate, {
  success: rateMessages.text((t) => t.removed),
  redirect: ({ table }) => figurePath(table),
});
