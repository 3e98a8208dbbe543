"use server";

import { markPosted } from "@/lib/paper/mark-posted";
import { orderPaper } from "@/lib/paper/order-paper";
import { retryBatch, startBatch } from "@/lib/paper/start-batch";
import { stopPaper } from "@/lib/paper/stop-paper";
import { formAction } from "@/lib/web";
import { paperMessages } from "@/messages/paper";
import { paperBatchMessages } from "@/messages/paper-batches";

export const startPaperBatchAction = formAction(startBatch, { redirect: ({ id }) => `/staff/paper/${id}` });

export const retryPaperBatchAction = formAction(retryBatch);

export const markPostedAction = formAction(markPosted, { success: paperBatchMessages.text((t) => t.markedPosted) });

export const enterPaperOrderAction = formAction(orderPaper, { success: paperMessages.text((t) => t.started) });

export const endPaperOrderAction = formAction(stopPaper, { success: paperMessages.text((t) => t.stopped) });
