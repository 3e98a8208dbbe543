import { termsDocuments } from "@/db/schema/terms-documents";
import {
  type Access,
  anyId,
  customerAdmins,
  customerId,
  customers,
  owner,
  ownerAdmin,
  ownId,
  signedIn,
  staff,
  type Value,
  valueOf,
} from "../access";

const bill = ownId("bills", "kind = 'monthly' and superseded_on is null");
const contractId = ownId(
  "contracts",
  "last_supply_day is null and id not in (select contract_id from paper_orders where kind = 'standing')",
);
const ordered = valueOf("select contract_id from paper_orders where customer_id = :customer and kind = 'standing'");
const slip = ownId(
  "bills",
  "parties->>'paymentMethod' = 'slip' and id in (select bill_id from bill_balances where owed_yen > 0)",
);
const paid = ownId(
  "bills",
  "kind = 'monthly' and superseded_on is null and id in (select bill_id from bill_balances where owed_yen = 0) and amount_due_yen > 0",
);
const BLANK_PDF = `%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 9 9]>> endobj
trailer <</Root 1 0 R>>
%%EOF`;
const termsPdf: Value = async ({ context }) => {
  const row = { terms: "high-voltage" as const, fromDay: "2001-01-01", pdf: Buffer.from(BLANK_PDF) };
  const target = [termsDocuments.terms, termsDocuments.fromDay];
  return (await context.db.insert(termsDocuments).values(row).onConflictDoUpdate({ target, set: row }).returning())[0]!
    .id;
};
const batch = anyId("paper_batches");
const andStaff = { staff: "operator" } as const;

export const access: Access = {
  "/": customers(),
  "/bills": [
    customers(),
    customers({ customerId }),
    customers({ siteId: ownId("sites") }),
    customers({ contractId }),
    customers({ q: "20", status: "open" }),
  ],
  "/bills/[id]": owner({ id: bill }),
  "/bills/[id]/pdf": owner({ id: bill }),
  "/bills/[id]/inputs": owner({ id: bill }),
  "/bills/[id]/pint": owner({ id: bill }),
  "/staff/bills/[id]/pint": staff("operator", { id: bill }),
  "/bills/[id]/xlsx": owner({ id: bill }),
  "/bills/[id]/receipt": owner({ id: paid }),
  "/staff/bills/[id]/xlsx": staff("operator", { id: bill }),
  "/staff/bills/[id]/receipt": staff("operator", { id: paid }),
  "/payments/due": customers(),
  "/payments/due/pdf": customers({
    dueOn: valueOf("select max(due_on)::text from bills where customer_id = :customer and kind = 'monthly'"),
  }),
  "/download": signedIn({ file: "/payments/csv" }),
  "/terms": signedIn(),
  "/terms/[id]/pdf": signedIn({ id: termsPdf }),
  removeTermsAction: staff("administrator", { documentId: termsPdf }),
  saveBillingAddressAction: ownerAdmin({ siteId: ownId("sites"), postalCode: "100-0001", address: "東京都" }, andStaff),
  "/bills/[id]/slip": owner({ id: slip }),
  "/staff/bills/[id]/slip": staff("operator", { id: slip }),
  voidBillAction: staff("approver", { billId: bill }),
  undoEntryAction: staff("approver", { customerId }),
  moveSiteAction: staff("approver", { siteId: ownId("sites") }),
  mergeCustomerAction: staff("approver", { customerId }),
  removeCustomerAction: staff("approver", { customerId }),
  eraseReadingsAction: staff("approver", { contractId }),
  undoImportAction: staff("approver", { id: anyId("imports") }),
  decideDraftAction: staff("operator", { contractId }),
  dismissCorrectionsAction: staff("approver", { contractId }),
  "/staff/payments/month-end": staff("operator"),
  "/staff/payments/month-end/csv": staff("operator", { month: "2026-11", file: "receivables" }),
  "/staff/payments/accounts/[id]/confirmation": staff("operator", { id: customerId }),
  "/payments/confirmation": [customers(), customers({ customerId })],
  "/bills/journal": customers({ month: "2026-11" }),
  closeMonthAction: staff("approver"),
  reopenMonthAction: staff("administrator"),
  saveJournalNamesAction: customerAdmins({}, { staff: "approver" }),
  approveReminderAction: staff("approver", { customerId }),
  saveReminderStepsAction: staff("administrator"),
  addCollectionNoteAction: staff("operator", { customerId }),
  leaveOutOverDebitsAction: staff("operator", { requestId: anyId("debit_requests") }),
  postponeBillAction: staff("approver", { billId: bill }),
  releaseFromGasAction: staff("operator", { contractId }),
  markLetterPostedAction: staff("operator", { requestId: anyId("requests") }),
  "/staff/bills": staff("operator"),
  "/staff/bills/[id]": staff("operator", { id: bill }),
  "/staff/bills/[id]/pdf": staff("operator", { id: bill }),
  "/staff/bills/[id]/inputs": staff("operator", { id: bill }),

  "/bills/paper": [customers(), customers({ customerId })],
  "/bills/paper/review": [ownerAdmin({ billId: bill }), ownerAdmin({ contractId })],
  "/bills/paper/[id]": owner({ id: ownId("paper_orders") }),
  orderPaperAction: [ownerAdmin({ billId: bill }, andStaff), ownerAdmin({ contractId }, andStaff)],
  cancelCopyAction: ownerAdmin({ orderId: ownId("paper_orders", "kind = 'copy'") }, andStaff),
  stopPaperAction: ownerAdmin({ contractId: ordered }, andStaff),
  "/staff/paper": staff("operator"),
  "/staff/paper/orders": staff("operator"),
  "/staff/paper/[id]": staff("operator", { id: batch }),
  "/staff/paper/[id]/pdf": staff("operator", { id: batch }),
  enterPaperOrderAction: staff("operator", { contractId }),
  endPaperOrderAction: staff("operator", { contractId: ordered }),
  startPaperBatchAction: staff("operator"),
  retryPaperBatchAction: staff("operator", { batchId: batch }),
  markPostedAction: staff("operator", { batchId: batch }),
};
