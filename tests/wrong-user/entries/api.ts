import { anyId, anyone, customerAdmins, customers, owner, ownerAdmin, ownId, type Access } from "../access";

const bill = ownId("bills", "kind = 'monthly' and superseded_on is null");
const siteId = ownId("sites");
const contractId = ownId(
  "contracts",
  "terms = 'high-voltage' and last_supply_day is null and supply_start < '2026-01-01'",
);
const keyId = anyId(
  "api_keys",
  "revoked_at is null and user_id in (select id from users where customer_id = :customer and site_ids is null)",
);
const most = { limit: "200" };

export const access: Access = {
  "/api/v1/openapi.json": anyone(),
  "/api/v1/sites": customers(most),
  "/api/v1/sites/[id]/half-hours": owner({ id: siteId }),
  "/api/v1/contracts": [customers(most), customers({ siteId })],
  "/api/v1/contracts/[id]": owner({ id: contractId }),
  "/api/v1/contracts/[id]/estimates/[kind]": owner({ id: contractId, kind: "cancel" }),
  "/api/v1/bills": [
    customers(most),
    customers({ siteId }),
    customers({ contractId, changedSince: "2020-01-01T00:00:00Z" }),
  ],
  "/api/v1/bills/[id]": owner({ id: bill }),
  "/api/v1/bills/[id]/pdf": owner({ id: bill }),
  "/api/v1/bills/[id]/inputs": owner({ id: bill }),
  "/api/v1/bills/[id]/pint": owner({ id: bill }),
  "/api/v1/statement": [customers(most), owner({ siteId })],
  "/api/v1/installment-plans": customers(),
  "/api/v1/requests": [customers(), customers({ contractId })],
  "/api/v1/requests/[id]": owner({ id: ownId("requests", "channel = 'portal'") }),

  "/account/connections": customerAdmins(),
  createKeyAction: customerAdmins({ name: "Key", scope: "all" }),
  renameKeyAction: ownerAdmin({ keyId, name: "Renamed" }),
  revokeKeyAction: ownerAdmin({ keyId }),
  saveCorporateNumberAction: customerAdmins({ corporateNumber: "7000012050002" }),
};
