"use server";

import { correctContract } from "@/lib/ledger/corrections/correct-contract";
import { correctAllFound, findCorrections } from "@/lib/ledger/corrections/start-run";
import { formAction } from "@/lib/web";
import { correctionMessages } from "@/messages/corrections";

export const findCorrectionsAction = formAction(findCorrections, { redirect: "/staff/corrections" });
export const correctAllFoundAction = formAction(correctAllFound);
export const correctContractAction = formAction(correctContract, {
  success: ({ count }) => correctionMessages.text((t) => t.issued(count)),
  redirect: "/staff/corrections?view=issued",
});
