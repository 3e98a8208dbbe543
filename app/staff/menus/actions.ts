"use server";

import { revisePrices, withdrawPrices } from "@/lib/low-voltage/revise-prices";
import { saveAgency } from "@/lib/low-voltage/save-agency";
import { closeExtra, createExtra } from "@/lib/low-voltage/save-extra";
import { createMenu, editMenu } from "@/lib/low-voltage/save-menu";
import { saveRate } from "@/lib/rates/save-rate";
import { formAction } from "@/lib/web";
import { commonMessages } from "@/messages/common";
import { menuMessages } from "@/messages/menus";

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
