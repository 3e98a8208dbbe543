"use server";

import { closingMessages } from "@/lib/i18n/messages/closing";
import { saveJournalNames } from "@/lib/money/closing/journals";
import { formAction } from "@/lib/web/form-action";

export const saveJournalNamesAction = formAction(saveJournalNames, {
  success: closingMessages.text((t) => t.namesSaved),
});
