"use server";

import { dueDateMessages } from "@/lib/i18n/messages/due-dates";
import { undoMessages } from "@/lib/i18n/messages/undo";
import { postponeBill } from "@/lib/money/ledger/postpone-bill";
import { voidBill } from "@/lib/service/undo/void-bill";
import { formAction } from "@/lib/web/form-action";

export const postponeBillAction = formAction(postponeBill, { success: dueDateMessages.text((t) => t.saved) });

export const voidBillAction = formAction(voidBill, { success: undoMessages.text((t) => t.done) });
