"use server";

import { depositMessages } from "@/lib/i18n/messages/deposits";
import { askDeposit, withdrawDepositRequest } from "@/lib/money/ledger/deposits/ask-deposit";
import { receiveDeposit } from "@/lib/money/ledger/deposits/receive-deposit";
import { returnDeposit, setOffDeposit } from "@/lib/money/ledger/deposits/release-deposit";
import { formAction } from "@/lib/web";

const words = depositMessages.text;

export const askDepositAction = formAction(askDeposit, { success: words((t) => t.asked) });
export const withdrawDepositRequestAction = formAction(withdrawDepositRequest, { success: words((t) => t.withdrawn) });
export const receiveDepositAction = formAction(receiveDeposit, { success: words((t) => t.received) });
export const setOffDepositAction = formAction(setOffDeposit, { success: words((t) => t.setOffDone) });
export const returnDepositAction = formAction(returnDeposit, { success: words((t) => t.returned) });
