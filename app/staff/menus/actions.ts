"use server";

import { commonMessages } from "@/lib/i18n/messages/common";
import { menuMessages } from "@/lib/i18n/messages/menus";
import { saveAgency } from "@/lib/money/collections/save-agency";
import { revisePrices, withdrawPrices } from "@/lib/supply/low-voltage/revise-prices";
import { closeExtra, createExtra } from "@/lib/supply/low-voltage/save-extra";
import { createMenu, editMenu } from "@/lib/supply/low-voltage/save-menu";
import { saveRate } from "@/lib/supply/rates/save-rate";
import { formAction } from "@/lib/web";

const words = menuMessages.text;
const saved = { success: commonMessages.text((t) => t.saved) };

export const createMenuAction = formAction(createMenu, {
  success: words((t) => t.menuCreated),
  redirect: ({ id }) => `/staff/menus/${id}`,
});

export const editMenuAction = formAction(editMenu, saved);

export const reviseMenuPricesAction = formAction(revisePrices, {
  success: ({ told, isCorrection }) => words((t) => t.announced(told, isCorrection)),
});

export const withdrawMenuPricesAction = formAction(withdrawPrices, { success: words((t) => t.withdrawn) });

export const saveAdjustmentAction = formAction(saveRate, {
  success: ({ issuedBills }) => words((t) => t.adjustmentSaved(issuedBills)),
  redirect: "/staff/menus",
});

export const createExtraAction = formAction(createExtra, saved);

export const closeExtraAction = formAction(closeExtra, saved);

export const saveAgencyAction = formAction(saveAgency, saved);
