"use server";

import { cancelCopy } from "@/lib/paper/cancel-copy";
import { orderPaper } from "@/lib/paper/order-paper";
import { stopPaper } from "@/lib/paper/stop-paper";
import { formAction } from "@/lib/web";
import { paperMessages } from "@/messages/paper";

export const orderPaperAction = formAction(orderPaper, { redirect: ({ id }) => `/bills/paper/${id}` });

export const cancelCopyAction = formAction(cancelCopy, { success: paperMessages.text((t) => t.cancelled) });

export const stopPaperAction = formAction(stopPaper, { success: paperMessages.text((t) => t.stopped) });
