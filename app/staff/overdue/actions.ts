"use server";

import { reminderMessages } from "@/lib/i18n/messages/reminders";
import { addCollectionNote, saveReminderSteps } from "@/lib/money/reminders/manage-collection";
import { approveReminder } from "@/lib/money/reminders/send-reminders";
import { formAction } from "@/lib/web/form-action";

export const approveReminderAction = formAction(approveReminder, { success: reminderMessages.text((t) => t.sent) });
export const saveReminderStepsAction = formAction(saveReminderSteps, {
  success: reminderMessages.text((t) => t.stepsSaved),
});
export const addCollectionNoteAction = formAction(addCollectionNote);
