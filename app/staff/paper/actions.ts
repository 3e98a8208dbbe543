"use server";

import { markPosted } from "@/lib/paper/mark-posted";
import { endStandingOrder, enterStandingOrder } from "@/lib/paper/order-for-customer";
import { retryBatch, startBatch } from "@/lib/paper/start-batch";
import { formAction } from "@/lib/web";
import { paperMessages } from "@/messages/paper";
import { paperBatchMessages } from "@/messages/paper-batches";

export const startPaperBatchAction = formAction(startBatch, { redirect: ({ id }) => `/staff/paper/${id}` });

export const retryPaperBatchAction = formAction(retryBatch);

export const markPostedAction = formAction(markPosted, { success: paperBatchMessages.text((t) => t.markedPosted) });

export const enterPaperOrderAction = formAction(enterStandingOrder, { success: paperMessages.text((t) => t.started) });

export const endPaperOrderAction = formAction(endStandingOrder, { success: paperMessages.text((t) => t.stopped) });
