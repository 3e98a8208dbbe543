"use server";

import { paperMessages } from "@/lib/i18n/messages/paper";
import { paperBatchMessages } from "@/lib/i18n/messages/paper-batches";
import { markPosted } from "@/lib/service/paper/mark-posted";
import { endStandingOrder, enterStandingOrder } from "@/lib/service/paper/order-for-customer";
import { retryBatch, startBatch } from "@/lib/service/paper/start-batch";
import { formAction } from "@/lib/web";

export const startPaperBatchAction = formAction(startBatch, { redirect: ({ id }) => `/staff/paper/${id}` });

export const retryPaperBatchAction = formAction(retryBatch);

export const markPostedAction = formAction(markPosted, { success: paperBatchMessages.text((t) => t.markedPosted) });

export const enterPaperOrderAction = formAction(enterStandingOrder, { success: paperMessages.text((t) => t.started) });

export const endPaperOrderAction = formAction(endStandingOrder, { success: paperMessages.text((t) => t.stopped) });
