"use server";

import { correctionMessages } from "@/lib/i18n/messages/corrections";
import { correctContract, dismissCorrections } from "@/lib/money/ledger/corrections/correct-contract";
import { correctAllFound, findCorrections } from "@/lib/money/ledger/corrections/start-run";
import { formAction } from "@/lib/web";

export const findCorrectionsAction = formAction(findCorrections, { redirect: "/staff/corrections" });
export const correctAllFoundAction = formAction(correctAllFound);
export const correctContractAction = formAction(correctContract, {
  success: ({ count }) => correctionMessages.text((t) => t.issued(count)),
  redirect: "/staff/corrections?view=issued",
});

export const dismissCorrectionsAction = formAction(dismissCorrections, {
  success: correctionMessages.text((t) => t.dismissed),
  redirect: "/staff/corrections",
});
