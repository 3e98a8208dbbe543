"use server";

import { answerRequest, withdrawRequest } from "@/lib/requests/follow-up-request";
import { submitRequest } from "@/lib/requests/submit-request";
import { formAction } from "@/lib/web";
import { requestMessages } from "@/messages/requests";

export const submitRequestAction = formAction(submitRequest, { redirect: ({ id }) => `/requests/${id}?sent=1` });

export const answerRequestAction = formAction(answerRequest, { success: requestMessages.text((t) => t.answered) });

export const withdrawRequestAction = formAction(withdrawRequest, { success: requestMessages.text((t) => t.withdrawn) });
