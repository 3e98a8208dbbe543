"use server";

import { saveThreshold } from "@/lib/warnings/save-threshold";
import { formAction } from "@/lib/web";
import { commonMessages } from "@/messages/common";

export const saveThresholdAction = formAction(saveThreshold, { success: commonMessages.text((t) => t.saved) });
