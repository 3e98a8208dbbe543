import { anyId, customerId, customers, owner, ownId, staff, valueOf, type Access } from "../access";

const bill = ownId("bills", "superseded_on is null");
const contract = ownId("contracts");
const site = ownId("sites");
const payment = ownId("payments", "kind = 'transfer'");
const plan = anyId("installment_plans", "contract_id in (select id from contracts where customer_id = :customer)");
const transfer = anyId("bank_transfers", "state = 'waiting'");
const debitRequest = anyId("debit_requests");
const depositRequest = anyId("deposit_requests");
const nextDueDate = valueOf("select max(due_on) from bills where due_on < (select max(issued_on) + 60 from bills)");
const charge = { contractId: contract, kind: "damage", amountYen: "1000", note: "Damage" };

export const access: Access = {
  "/payments": [customers(), customers({ siteId: site })],
  "/payments/csv": [customers(), customers({ siteId: site })],
  "/payments/[id]": owner({ id: payment }),
  "/payments/sites": customers(),
  "/payments/installments": customers(),
  "/payments/installments/[id]": owner({ id: plan }),
  "/payments/deposits": customers(),

  "/staff/payments": ["waiting", "payments", "accounts", "dismissed"].map((view) => staff("operator", { view })),
  "/staff/payments/[id]": staff("operator", { id: payment }),
  "/staff/payments/record": staff("operator"),
  "/staff/payments/accounts/[id]": staff("operator", { id: customerId }),
  "/staff/payments/accounts/[id]/csv": staff("operator", { id: customerId }),
  "/staff/payments/accounts/[id]/record": staff("operator", { id: customerId }),
  "/staff/payments/transfers/[id]": staff("operator", { id: transfer }),
  recordPaymentAction: staff("operator", { customerId }),
  cancelPaymentAction: staff("approver", { paymentId: payment }),
  refundCreditAction: staff("approver", { customerId }),
  writeOffAction: staff("approver", { billId: bill }),
  undoWriteOffAction: staff("approver", { billId: bill }),
  forgetPayerNameAction: staff("operator", { customerId }),
  setClearingOrderAction: staff("operator", { customerId }),
  bookTransferAction: staff("operator", { transferId: transfer, customerId }),
  bookTransferAsDepositAction: staff("operator", { transferId: transfer, requestId: depositRequest }),
  dismissTransferAction: staff("operator", { transferId: transfer }),
  restoreTransferAction: staff("operator", { transferId: transfer }),

  "/staff/debits": staff("operator"),
  "/staff/debits/review": staff("operator", { debitOn: nextDueDate }),
  "/staff/debits/[id]": staff("operator", { id: debitRequest }),
  "/staff/debits/[id]/file": staff("operator", { id: debitRequest }),
  reviewDebitsAction: staff("operator"),
  requestDebitsAction: staff("operator"),
  withdrawDebitRequestAction: staff("operator", { requestId: debitRequest }),
  stopCollectingAction: staff("operator", { billId: bill }),

  "/staff/overdue": [staff("operator"), staff("operator", { view: "bills" })],

  "/staff/installments": staff("operator"),
  "/staff/installments/new": staff("operator"),
  "/staff/installments/review": staff("operator"),
  "/staff/installments/[id]": staff("operator", { id: plan }),
  reviewInstallmentsAction: staff("operator"),
  orderInstallmentsAction: staff("operator"),
  withdrawInstallmentsAction: staff("operator", { orderId: anyId("installment_orders") }),

  "/staff/deposits": staff("operator"),
  "/staff/deposits/new": staff("operator"),
  "/staff/deposits/[id]": staff("operator", { id: contract }),
  askDepositAction: staff("operator", { contractId: contract }),
  withdrawDepositRequestAction: staff("operator", { requestId: depositRequest }),
  receiveDepositAction: staff("operator", { requestId: depositRequest }),
  setOffDepositAction: staff("operator", { contractId: contract }),
  returnDepositAction: staff("approver", { contractId: contract }),

  "/staff/charges": staff("operator"),
  "/staff/charges/new": [staff("operator"), staff("operator", { contractId: contract })],
  "/staff/charges/review": staff("operator", charge),
  reviewChargeAction: staff("operator", charge),
  issueChargeAction: staff("operator", { contractId: contract }),

  "/staff/corrections": [staff("operator"), staff("operator", { view: "issued" })],
  "/staff/corrections/[id]": staff("operator", { id: contract }),
  findCorrectionsAction: staff("operator"),
  correctAllFoundAction: staff("approver"),
  correctContractAction: staff("approver", { contractId: contract }),
};
