"use server";

import { closingMessages } from "@/lib/i18n/messages/closing";
import { undoMessages } from "@/lib/i18n/messages/undo";
import { closeMonth, reopenMonth } from "@/lib/money/closing/close-month";
import { formAction } from "@/lib/web/form-action";

export const closeMonthAction = formAction(closeMonth, {
  success: (_, { month }) => closingMessages.text((t) => t.closed(String(month))),
});
export const reopenMonthAction = formAction(reopenMonth, { success: undoMessages.text((t) => t.done) });
