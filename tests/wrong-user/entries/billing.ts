import { anyId, staff, valueOf, type Access } from "../access";

const month = valueOf("select max(bill_month) from bill_drafts");
const draft = { contractId: anyId("contracts"), billMonth: month };

export const access: Access = {
  "/staff/billing": staff("operator"),
  "/staff/billing/[month]": staff("operator", { month }),
  "/staff/billing/[month]/issue": staff("operator", { month }),
  "/staff/billing/[month]/[contractId]": staff("operator", { month, contractId: draft.contractId }),
  draftBillsAction: staff("operator", { billMonth: month }),
  issueDraftsAction: staff("operator", { billMonth: month }),
  agreeValueAction: staff("operator", draft),
  removeAgreedValuesAction: staff("operator", draft),
};
