"use server";

import { recordCurtailment, removeCurtailment, type CurtailmentOutcome } from "@/lib/curtailments/record-curtailment";
import type { Text } from "@/lib/i18n/locale";
import { formAction } from "@/lib/web";
import { curtailmentMessages } from "@/messages/curtailments";

const success = (outcome: CurtailmentOutcome): Text => curtailmentMessages.text((t) => t.saved(outcome));

export const recordCurtailmentAction = formAction(recordCurtailment, { success });
export const removeCurtailmentAction = formAction(removeCurtailment, { success });
