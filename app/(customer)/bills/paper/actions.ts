"use server";

import { paperMessages } from "@/lib/i18n/messages/paper";
import { cancelCopy } from "@/lib/service/paper/cancel-copy";
import { orderPaper } from "@/lib/service/paper/order-paper";
import { stopPaper } from "@/lib/service/paper/stop-paper";
import { formAction } from "@/lib/web";

export const orderPaperAction = formAction(orderPaper, { redirect: ({ id }) => `/bills/paper/${id}` });

export const cancelCopyAction = formAction(cancelCopy, { success: paperMessages.text((t) => t.cancelled) });

export const stopPaperAction = formAction(stopPaper, { success: paperMessages.text((t) => t.stopped) });
