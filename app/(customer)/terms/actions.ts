"use server";

import { commonMessages } from "@/lib/i18n/messages/common";
import { removeTerms } from "@/lib/service/terms/remove-terms";
import { formAction } from "@/lib/web/form-action";

export const removeTermsAction = formAction(removeTerms, { success: commonMessages.text((t) => t.saved) });
