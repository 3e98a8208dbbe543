import type { Locale } from "@/lib/i18n/locale";

/** Whose pages a part is shown on, which decides where its links lead. */
export interface Viewer {
  locale: Locale;
  isStaff?: boolean;
}

export const billPath = ({ isStaff }: Viewer, billId: string): string => `${isStaff ? "/staff" : ""}/bills/${billId}`;
export const accountPath = (customerId: string): string => `/staff/payments/accounts/${customerId}`;
