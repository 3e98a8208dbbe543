import { customerId, customers, ownId, staff, valueOf, type Access } from "../access";

const siteId = ownId("sites");
const contractId = ownId("contracts", "terms = 'high-voltage'");
const onContract = staff("operator", { contractId });
const onCertificate = staff("operator", {
  contractId: valueOf("select id from contracts where customer_id = :customer order by number limit 1"),
  certificateId: valueOf(`insert into surcharge_certificates (contract_id, ratio, notified_on)
    select id, 0.8, '2040-01-01' from contracts where customer_id = :customer order by number limit 1 returning id`),
});

export const access: Access = {
  "/prices": [customers(), customers({ class: "hokuriku.high.1" })],
  "/staff": staff("operator"),
  "/staff/moving-in": staff("operator"),

  "/staff/settings": staff("administrator"),
  saveRetailerDetailsAction: staff("administrator"),
  saveBankAccountAction: staff("administrator"),
  savePaymentTermsAction: staff("administrator"),
  saveRateTimingAction: staff("administrator"),
  saveLogoAction: staff("administrator"),
  removeLogoAction: staff("administrator"),

  "/staff/rates": [staff("operator"), staff("operator", { table: "capacityUnits" })],
  saveRateAction: [staff("operator", { table: "fuelPrices" }), staff("administrator", { table: "taxRates" })],
  removeRateAction: [
    staff("operator", { table: "surchargeUnits", fiscalYear: "2020" }),
    staff("administrator", {
      table: "statutoryRates",
      fromDay: valueOf(
        "insert into statutory_rates values ('2040-04-01', 4) on conflict (from_day) do update set percent = 4 returning from_day::text",
      ),
    }),
  ],
  "/staff/calendars": staff("operator"),
  moveMeteringDayAction: staff("operator"),

  "/staff/customers": staff("operator"),
  "/staff/customers/new": staff("operator"),
  "/staff/customers/[id]": staff("operator", { id: customerId }),
  "/staff/customers/[id]/edit": staff("operator", { id: customerId }),
  "/staff/customers/[id]/sites/new": staff("operator", { id: customerId }),
  "/staff/customers/[id]/sites/[siteId]": staff("operator", { id: customerId, siteId }),
  createCustomerAction: staff("operator"),
  updateCustomerAction: staff("operator", { customerId }),
  createSiteAction: staff("operator", { customerId }),
  updateSiteAction: staff("operator", { siteId }),
  removeSiteAction: staff("operator", { siteId }),

  "/staff/contracts": staff("operator"),
  "/staff/contracts/new": staff("operator", { siteId }),
  "/staff/contracts/[id]": staff("operator", { id: contractId }),
  "/staff/contracts/[id]/edit": staff("operator", { id: contractId }),
  createContractAction: staff("operator", { siteId }),
  updateContractAction: onContract,
  removeContractAction: onContract,
  mendAdjustmentAction: onContract,
  savePricesAction: onContract,
  removePricesAction: onContract,
  savePowerAction: onContract,
  removePowerAction: onContract,
  savePaymentMethodAction: onContract,
  addCertificateAction: onContract,
  revokeCertificateAction: onCertificate,
  removeCertificateAction: onCertificate,
  savePowerFactorAction: onContract,
  savePastDemandAction: onContract,
};
