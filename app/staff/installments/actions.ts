"use server";

import { installmentMessages } from "@/lib/i18n/messages/installments";
import { orderInstallments, withdrawOrder } from "@/lib/money/ledger/installments/order-installments";
import { checkOrder } from "@/lib/money/ledger/installments/preview-order";
import { formAction, withQuery } from "@/lib/web";

export const reviewInstallmentsAction = formAction(checkOrder, {
  redirect: (_, input) => withQuery("/staff/installments/review", input),
});
export const orderInstallmentsAction = formAction(orderInstallments, {
  success: ({ count }) => installmentMessages.text((t) => t.ordered(count)),
  redirect: "/staff/installments",
});
export const withdrawInstallmentsAction = formAction(withdrawOrder, {
  success: installmentMessages.text((t) => t.withdrawn),
});
