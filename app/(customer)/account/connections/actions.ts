"use server";

import { commonMessages } from "@/lib/i18n/messages/common";
import { connectionMessages } from "@/lib/i18n/messages/connections";
import { createKey } from "@/lib/platform/api-keys/create-key";
import { renameKey, revokeKey } from "@/lib/platform/api-keys/manage-keys";
import { saveOwnCorporateNumber } from "@/lib/supply/customers/corporate-number";
import { formAction } from "@/lib/web";

const saved = commonMessages.text((t) => t.saved);

export const createKeyAction = formAction(createKey, { secret: (key) => key });
export const renameKeyAction = formAction(renameKey, { success: saved });
export const revokeKeyAction = formAction(revokeKey, { success: connectionMessages.text((t) => t.wasRevoked) });
export const saveCorporateNumberAction = formAction(saveOwnCorporateNumber, { success: saved });
