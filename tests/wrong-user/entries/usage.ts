import {
  customerAdmins,
  customerId,
  customers,
  owner,
  ownerAdmin,
  ownId,
  staff,
  today,
  valueOf,
  type Access,
} from "../access";

const siteId = ownId("sites");
const month = valueOf("select max(bill_month) from bills where customer_id = :customer and kind = 'monthly'");
const forAllOrOne = (query = {}) => [customers(query), owner({ siteId, ...query })];

export const access: Access = {
  "/usage": forAllOrOne(),
  "/usage/days": forAllOrOne(),
  "/usage/day": forAllOrOne(),
  "/usage/year": [...forAllOrOne(), customers({ by: "bills" })],
  "/usage/year/csv": forAllOrOne(),
  "/usage/so-far": forAllOrOne(),
  "/usage/savings": forAllOrOne(),
  "/usage/warnings": forAllOrOne(),
  "/usage/csv": forAllOrOne({ level: "days" }),
  "/usage/readings": forAllOrOne({ from: valueOf("select max(month) || '-01' from readings"), to: today }),
  saveThresholdAction: [customerAdmins({ mode: "on", percent: "90" }), ownerAdmin({ siteId })],

  "/bills/month": [customers(), customers({ month, customerId })],
  "/bills/export": ["bills", "lines", "zip"].flatMap((format) => [
    customers({ format, month }),
    customers({ format, month, customerId }),
    customers({ format, siteId }),
  ]),
  "/staff/exports": staff("operator"),
  "/staff/exports/bills": staff("operator", { format: "bills", month }),
  "/staff/exports/ledger": staff("operator", { month }),
};
