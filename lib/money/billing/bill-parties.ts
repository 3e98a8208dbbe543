import type { BillParties } from "@/db/schema/bills";
import type { Retailer } from "@/db/schema/retailer";
import { billingMessages } from "@/lib/i18n/messages/billing";
import { Refusal } from "@/lib/i18n/refusal";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { billingAddressOf } from "@/lib/supply/customers/billing-address";

/** A qualified invoice must name its issuer and the issuer's registration number. */
export const canIssueInvoices = (retailer: Retailer): boolean =>
  retailer.name !== "" && retailer.registrationNumber !== "";

export function requireIssuer(retailer: Retailer): void {
  if (!canIssueInvoices(retailer)) throw new Refusal(billingMessages.text((t) => t.noIssuer));
}

/** For notices under the terms, which go to the registered address wherever the bills go. */
export const registeredParties = (retailer: Retailer, supply: Supply): BillParties =>
  billParties(retailer, { ...supply, site: { ...supply.site, billingAddress: null } });

export function billParties(retailer: Retailer, { contract, site, customer }: Supply): BillParties {
  const { name, postalCode, address, phone, registrationNumber } = retailer;
  const { bankCode, bankName, branchCode, branchName, accountType, accountNumber, accountHolderKana } = retailer;
  return {
    issuer: { name, postalCode, address, phone, registrationNumber },
    bank: { bankCode, bankName, branchCode, branchName, accountType, accountNumber, accountHolderKana },
    recipient: {
      number: customer.number,
      name: customer.name,
      ...billingAddressOf({ site, customer }),
    },
    site: { name: site.name, address: site.address, supplyPoint: site.supplyPoint, contractNumber: contract.number },
    paymentMethod: contract.paymentMethod,
  };
}
