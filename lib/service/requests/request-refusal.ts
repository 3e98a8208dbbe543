import { requestProblemMessages } from "@/lib/i18n/messages/request-problems";
import { Refusal } from "@/lib/i18n/refusal";

/** Why a request cannot be had, with the field at fault if there is one. */
export const requestRefusal = (pick: Parameters<typeof requestProblemMessages.text>[0], field?: string): Refusal =>
  new Refusal(requestProblemMessages.text(pick), field);
