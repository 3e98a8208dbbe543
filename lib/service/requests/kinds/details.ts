import { eq } from "drizzle-orm";
import { z } from "zod";
import { contracts, debitAccounts, PAYMENT_METHODS } from "@/db/schema/contracts";
import { customers } from "@/db/schema/customers";
import type { RequestKindName } from "@/db/schema/requests";
import { postalAddress } from "@/lib/formats/explain/describe-bill";
import type { Locale } from "@/lib/i18n/locale";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { detailsMessages } from "@/lib/i18n/messages/details";
import { fieldMessages } from "@/lib/i18n/messages/fields";
import { lowVoltageRequestMessages } from "@/lib/i18n/messages/low-voltage-requests";
import { Refusal } from "@/lib/i18n/refusal";
import { field } from "@/lib/platform/use-case/fields";
import { changesBetween, recordAudit } from "@/lib/platform/use-case/record-audit";
import { type ContractFacts, isRunning } from "@/lib/service/requests/contract-facts";
import type { Headline } from "@/lib/service/requests/estimate";
import { defineKind } from "@/lib/service/requests/kind";
import { PAYMENTS_UNDER } from "@/lib/supply/contracts/payment-fields";
import { addressFields, describeAddress } from "@/lib/supply/customers/billing-address";

// Requests that change a customer's particulars, and no amount.

const words = detailsMessages.text;

function refuseSecond({ open }: ContractFacts, kind: RequestKindName): void {
  const other = open.find((request) => request.kind === kind);
  if (other) throw new Refusal(lowVoltageRequestMessages.text((t) => t.changeIsOpen(other.number)));
}

const onApproval = (locale: Locale): Headline => ({
  label: detailsMessages[locale].from,
  value: detailsMessages[locale].onApproval,
});

export const addressKind = defineKind({
  name: "address",
  title: words((t) => t.address),
  lead: words((t) => t.addressLead),
  isUnpriced: true,
  holdsNoBill: true,
  // The address is on the bills of every site.
  isOffered: (facts, day) =>
    isRunning(facts, day) && !(facts.context.actor.kind === "customer" && facts.context.actor.siteIds),
  details: z.object(addressFields),
  fields({ supply: { customer } }, locale) {
    const names = recordMessages[locale];
    return [
      { type: "text", name: "postalCode", label: names.postalCode },
      { type: "text", name: "address", label: detailsMessages[locale].newAddress },
      { type: "text", name: "attention", label: names.attention, optional: true, defaultValue: customer.attention },
    ];
  },
  describe: (to, locale) =>
    describeAddress(recordMessages[locale], to).map(([label, value]) => value !== "" && { label, value }),
  estimate: ({ context }, { details }) => ({
    effectiveOn: context.today,
    explain: (locale) => ({
      headlines: [
        { label: detailsMessages[locale].newAddress, value: postalAddress(details, locale), note: details.attention },
        onApproval(locale),
      ],
      notes: [detailsMessages[locale].addressNote],
    }),
  }),
  check(facts, { details }) {
    refuseSecond(facts, "address");
    if (changesBetween(recordMessages, describeAddress, { before: facts.supply.customer, after: details }).length === 0)
      throw new Refusal(
        words((t) => t.sameAddress),
        "address",
      );
  },
  async apply(context, { supply: { customer } }, { details }) {
    await context.db.update(customers).set(details).where(eq(customers.id, customer.id));
    await recordAudit(context, {
      action: "customers.update",
      customerId: customer.id,
      summary: words((t) => t.auditAddress(customer.name)),
      changes: changesBetween(recordMessages, describeAddress, { before: customer, after: details }),
    });
  },
});

/** An account or a card is registered apart, with the bank or the card company, so the request names only the method. */
export const paymentKind = defineKind({
  name: "payment",
  title: words((t) => t.payment),
  lead: words((t) => t.paymentLead),
  isUnpriced: true,
  holdsNoBill: true,
  isOffered: isRunning,
  details: z.object({ method: field.choice(PAYMENT_METHODS) }),
  fields({ supply: { contract } }, locale) {
    const options = PAYMENTS_UNDER[contract.terms].map((value) => ({
      value,
      label: recordMessages[locale].paymentMethods[value],
      hint: value === contract.paymentMethod ? detailsMessages[locale].current : undefined,
    }));
    return [{ type: "radio", name: "method", label: detailsMessages[locale].newMethod, options }];
  },
  describe: ({ method }, locale) => [
    { label: detailsMessages[locale].newMethod, value: recordMessages[locale].paymentMethods[method] },
  ],
  estimate({ context, supply: { contract } }, { details: { method } }) {
    if (!PAYMENTS_UNDER[contract.terms].includes(method))
      throw new Refusal(
        fieldMessages.text((t) => t.choose),
        "method",
      );
    return {
      effectiveOn: context.today,
      explain: (locale) => ({
        headlines: [
          { label: detailsMessages[locale].newMethod, value: recordMessages[locale].paymentMethods[method] },
          onApproval(locale),
        ],
        warnings: [detailsMessages[locale].methodNotes[method]],
        notes: [detailsMessages[locale].paymentNote],
      }),
    };
  },
  async check(facts, { details: { method }, agreement }) {
    const { contract } = facts.supply;
    refuseSecond(facts, "payment");
    // The same debit or card can be asked for again, with another account behind it.
    if (!agreement && method === contract.paymentMethod && (method === "transfer" || method === "slip"))
      throw new Refusal(
        words((t) => t.sameMethod),
        "method",
      );
    if (!agreement || method !== "debit") return;
    if ((await facts.context.db.$count(debitAccounts, eq(debitAccounts.contractId, contract.id))) === 0)
      throw new Refusal(words((t) => t.accountFirst));
  },
  async apply({ db }, { supply }, { details: { method } }) {
    await db.update(contracts).set({ paymentMethod: method }).where(eq(contracts.id, supply.contract.id));
  },
});
