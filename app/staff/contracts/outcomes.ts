// What follows each form on a contract's pages.
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { commonMessages } from "@/lib/i18n/messages/common";
import type { ChangedContract } from "@/lib/supply/contracts/change-contract";
import { withQuery } from "@/lib/web";

const redirect = ({
  contractId,
  issuedBills,
}: Pick<ChangedContract, "contractId"> & Partial<ChangedContract>): string =>
  withQuery(`/staff/contracts/${contractId}`, { issuedBills: issuedBills || undefined });

export const registered = { success: backOfficeMessages.text((t) => t.registered), redirect };
export const saved = { success: commonMessages.text((t) => t.saved), redirect };
export const removed = { success: backOfficeMessages.text((t) => t.removed), redirect };
