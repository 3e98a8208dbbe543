"use server";

import { requestMessages } from "@/lib/i18n/messages/requests";
import { answerRequest, withdrawRequest } from "@/lib/service/requests/follow-up-request";
import { submitRequest } from "@/lib/service/requests/submit-request";
import { formAction } from "@/lib/web";

export const submitRequestAction = formAction(submitRequest, { redirect: ({ id }) => `/requests/${id}?sent=1` });

export const answerRequestAction = formAction(answerRequest, { success: requestMessages.text((t) => t.answered) });

export const withdrawRequestAction = formAction(withdrawRequest, { success: requestMessages.text((t) => t.withdrawn) });
