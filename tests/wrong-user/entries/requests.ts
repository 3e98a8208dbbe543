import { anyId, customers, owner, ownerAdmin, ownId, staff, type Access } from "../access";

const contract = ownId(
  "contracts",
  "sizing = 'negotiated' and last_supply_day is null and id not in (select contract_id from requests where closed_on is null)",
);
const asked = ownId("requests", "state = 'asked'");
const approved = ownId("requests", "state = 'approved'");
const revision = anyId("price_revisions");

const cancelling = { kind: "cancel", reason: "switch" };
const sending = ownerAdmin({ contractId: contract, ...cancelling }, { staff: "operator" });
const documents = [
  owner({ id: asked }, { staff: "operator" }),
  owner({ id: approved, document: "approval" }, { staff: "operator" }),
];

export const access: Access = {
  "/contracts": customers(),
  "/contracts/[id]": owner({ id: contract }),
  "/contracts/[id]/[kind]": [
    owner({ id: contract, ...cancelling }),
    owner({ id: contract, kind: "power", newKw: "500" }),
  ],
  "/contracts/[id]/[kind]/review": ownerAdmin({ id: contract, ...cancelling }),
  "/contracts/[id]/[kind]/pdf": owner({ id: contract, ...cancelling }),
  "/requests": customers(),
  "/requests/[id]": owner({ id: asked }),
  "/requests/[id]/pdf": documents,
  submitRequestAction: sending,
  answerRequestAction: ownerAdmin({ requestId: asked, answer: "Yes" }, { staff: "operator" }),
  withdrawRequestAction: ownerAdmin({ requestId: asked }, { staff: "operator" }),

  "/staff/requests": staff("operator"),
  "/staff/requests/[id]": staff("operator", { id: asked }),
  "/staff/requests/new": [staff("operator"), staff("operator", { contractId: contract })],
  "/staff/requests/new/[id]/[kind]": staff("operator", { id: contract, ...cancelling }),
  "/staff/requests/new/[id]/[kind]/review": staff("operator", { id: contract, ...cancelling }),
  "/staff/requests/[id]/pdf": documents,
  enterRequestAction: staff("operator", { contractId: contract, ...cancelling }),
  revokeApprovalAction: staff("approver", { requestId: approved }),
  decideRequestAction: staff("approver", { requestId: asked, decision: "rejected", message: "No" }),

  "/staff/revisions": staff("operator"),
  "/staff/revisions/[id]": staff("operator", { id: revision }),
  "/staff/revisions/new": [staff("approver"), staff("approver", { contractId: contract })],
  announceRevisionAction: staff("approver"),
  withdrawRevisionAction: staff("approver", { revisionId: revision }),
};
