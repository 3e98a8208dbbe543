"use server";

import type { Text } from "@/lib/i18n/locale";
import { curtailmentMessages } from "@/lib/i18n/messages/curtailments";
import {
  recordCurtailment,
  removeCurtailment,
  type CurtailmentOutcome,
} from "@/lib/supply/curtailments/record-curtailment";
import { formAction } from "@/lib/web";

const success = (outcome: CurtailmentOutcome): Text => curtailmentMessages.text((t) => t.saved(outcome));

export const recordCurtailmentAction = formAction(recordCurtailment, { success });
export const removeCurtailmentAction = formAction(removeCurtailment, { success });
