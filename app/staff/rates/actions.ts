"use server";

import { figurePath } from "@/components/rates/figure-path";
import { removeRate, saveRate } from "@/lib/rates/save-rate";
import { formAction } from "@/lib/web";
import { commonMessages } from "@/messages/common";
import { rateMessages } from "@/messages/rates";

export const saveRateAction = formAction(saveRate, {
  success: commonMessages.text((t) => t.saved),
  redirect: ({ table, key, issuedBills }) => figurePath(table, { saved: key, issuedBills: issuedBills || undefined }),
});

export const removeRateAction = formAction(removeRate, {
  success: rateMessages.text((t) => t.removed),
  redirect: ({ table }) => figurePath(table),
});
