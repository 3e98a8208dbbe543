"use server";

import { moveMeteringDay } from "@/lib/calendars/move-metering-day";
import { formAction } from "@/lib/web";
import { commonMessages } from "@/messages/common";

export const moveMeteringDayAction = formAction(moveMeteringDay, { success: commonMessages.text((t) => t.saved) });
