"use server";

import { commonMessages } from "@/lib/i18n/messages/common";
import { moveMeteringDay } from "@/lib/supply/calendars/move-metering-day";
import { formAction } from "@/lib/web";

export const moveMeteringDayAction = formAction(moveMeteringDay, { success: commonMessages.text((t) => t.saved) });
