"use server";

import { dueDateMessages } from "@/lib/i18n/messages/due-dates";
import { postponeBill } from "@/lib/money/ledger/postpone-bill";
import { formAction } from "@/lib/web/form-action";

export const postponeBillAction = formAction(postponeBill, { success: dueDateMessages.text((t) => t.saved) });
