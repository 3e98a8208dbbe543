"use server";

import { commonMessages } from "@/lib/i18n/messages/common";
import { saveThreshold } from "@/lib/service/warnings/save-threshold";
import { formAction } from "@/lib/web";

export const saveThresholdAction = formAction(saveThreshold, { success: commonMessages.text((t) => t.saved) });
