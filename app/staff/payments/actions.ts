"use server";

import { bankMessages } from "@/lib/i18n/messages/bank";
import { commonMessages } from "@/lib/i18n/messages/common";
import { depositMessages } from "@/lib/i18n/messages/deposits";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { undoMessages } from "@/lib/i18n/messages/undo";
import {
  bookTransfer,
  bookTransferAsDeposit,
  dismissTransfer,
  restoreTransfer,
} from "@/lib/money/ledger/bank/resolve-transfer";
import { cancelPayment } from "@/lib/money/ledger/cancel-payment";
import { forgetPayerName, setClearingOrder } from "@/lib/money/ledger/payer-settings";
import { recordPayment } from "@/lib/money/ledger/record-payment";
import { refundCredit } from "@/lib/money/ledger/refund-credit";
import { undoEntry } from "@/lib/money/ledger/undo-entry";
import { undoWriteOff, writeOff } from "@/lib/money/ledger/write-off";
import { formAction } from "@/lib/web";

const words = paymentMessages.text;
const redirect = "/staff/payments?view=waiting";

export const recordPaymentAction = formAction(recordPayment, {
  success: words((t) => t.recorded),
  redirect: ({ paymentId }) => `/staff/payments/${paymentId}`,
});
export const cancelPaymentAction = formAction(cancelPayment, { success: words((t) => t.cancelled) });
export const refundCreditAction = formAction(refundCredit, { success: words((t) => t.refundDone) });
export const writeOffAction = formAction(writeOff, { success: words((t) => t.writtenOff) });
export const undoWriteOffAction = formAction(undoWriteOff, { success: words((t) => t.writeOffUndone) });
export const forgetPayerNameAction = formAction(forgetPayerName, { success: words((t) => t.forgotten) });
export const setClearingOrderAction = formAction(setClearingOrder, { success: commonMessages.text((t) => t.saved) });

export const bookTransferAction = formAction(bookTransfer, { success: bankMessages.text((t) => t.booked), redirect });
export const bookTransferAsDepositAction = formAction(bookTransferAsDeposit, {
  success: depositMessages.text((t) => t.received),
  redirect,
});
export const dismissTransferAction = formAction(dismissTransfer, {
  success: bankMessages.text((t) => t.dismissed),
  redirect,
});
export const restoreTransferAction = formAction(restoreTransfer, { success: bankMessages.text((t) => t.restored) });

export const undoEntryAction = formAction(undoEntry, { success: undoMessages.text((t) => t.done) });
