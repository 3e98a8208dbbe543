import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { bills } from "@/db/schema/bills";
import { customers, type Customer } from "@/db/schema/customers";
import { gasContracts } from "@/db/schema/low-voltage";
import { formats } from "@/lib/i18n/format";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { lowVoltageRequestMessages } from "@/lib/i18n/messages/low-voltage-requests";
import { Refusal } from "@/lib/i18n/refusal";
import { awaitsDebitResult, loadOpenBills } from "@/lib/money/ledger/open-bills";
import { field } from "@/lib/platform/use-case/fields";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { issue } from "@/lib/platform/use-case/parse-input";
import { changesBetween, recordAudit } from "@/lib/platform/use-case/record-audit";
import { recordNumber } from "@/lib/supply/contracts/contract-fields";
import { recordFacts } from "@/lib/supply/contracts/describe-records";
import { lockRegister } from "@/lib/supply/contracts/overlaps";
import { nameKey } from "@/lib/supply/contracts/plan-parties";
import { billMonthOf } from "@/lib/terms/metering-period";
import { sumWhole } from "@/lib/terms/money";
import { isRunning, type ContractFacts } from "../contract-facts";
import { defineKind } from "../kind";
import { addHolder, handOver } from "./hand-over";

const words = lowVoltageRequestMessages.text;
const RELATIONS = ["renamed", "successor"] as const;

const details = z
  .object({
    relation: field.choice(RELATIONS),
    name: field.text(100),
    nameKana: field.orBlank(field.text()),
    postalCode: field.orBlank(field.postalCode),
    address: field.orBlank(field.text()),
  })
  .refine(
    ({ relation, address }) => relation === "renamed" || address,
    issue(
      words((t) => t.addressNeeded),
      "address",
    ),
  );

async function findHolder({ context, supply }: ContractFacts, number: string, name: string): Promise<Customer> {
  const [holder] = await context.db.select().from(customers).where(eq(customers.number, number));
  if (!holder || holder.removedOn)
    throw new Refusal(
      words((t) => t.unknownCustomer),
      "customerNumber",
    );
  if (holder.id === supply.customer.id)
    throw new Refusal(
      words((t) => t.sameHolder),
      "customerNumber",
    );
  // A mistyped number would give the contract, and its debts, to a stranger.
  if (nameKey(holder.name) !== nameKey(name)) {
    throw new Refusal(
      contractCheckMessages.text((t) => t.otherCustomer(holder.number, holder.name)),
      "customerNumber",
    );
  }
  return holder;
}

/** What staff must settle before the contract can change hands. */
async function requireSettled({
  context: { db },
  supply: { contract, dates },
  open: [other],
  firstUnbilledDay,
}: ContractFacts): Promise<void> {
  if (other) throw new Refusal(words((t) => t.othersOpen(other.number)));
  const [gas] = await db.select().from(gasContracts).where(eq(gasContracts.contractId, contract.id));
  if (gas && (!gas.toMonth || gas.toMonth >= billMonthOf(dates, firstUnbilledDay)))
    throw new Refusal(words((t) => t.endGasFirst));
  if ((await db.$count(bills, and(eq(bills.contractId, contract.id), awaitsDebitResult))) > 0)
    throw new Refusal(words((t) => t.debitPending));
}

/** L8: a change of name, or of the holder, who takes over all rights and debts. */
export const nameKind = defineKind({
  name: "name",
  title: words((t) => t.name),
  lead: words((t) => t.nameLead),
  isUnpriced: true,
  isOffered: (facts, day) =>
    facts.edition.hasMenus && isRunning(facts, day) && isRunning(facts, facts.firstUnbilledDay),
  details,
  fields(_, locale) {
    const [t, names] = [lowVoltageRequestMessages[locale], recordMessages[locale]];
    const options = RELATIONS.map((value) => ({ value, label: t.relations[value], hint: t.relationRules[value] }));
    return [
      { type: "radio", name: "relation", label: t.relation, options },
      { type: "text", name: "name", label: t.newName },
      { type: "text", name: "nameKana", label: names.nameKana, optional: true },
      { type: "text", name: "postalCode", label: names.postalCode, optional: true },
      { type: "text", name: "address", label: names.address, hint: t.addressHint, optional: true },
    ];
  },
  describe({ relation, name, nameKana, postalCode, address }, locale) {
    const [t, names] = [lowVoltageRequestMessages[locale], recordMessages[locale]];
    return [
      { label: t.relation, value: t.relations[relation] },
      { label: t.newName, value: name },
      nameKana !== "" && { label: names.nameKana, value: nameKana },
      address !== "" && { label: names.address, value: `${postalCode} ${address}`.trim() },
    ];
  },
  asksNote: (_, { relation }) => (relation === "successor" ? words((t) => t.successorNote) : undefined),
  agreement: {
    schema: z.object({ customerNumber: field.optional(recordNumber) }),
    fields(_, { relation }, locale) {
      const t = lowVoltageRequestMessages[locale];
      return relation === "successor"
        ? [
            {
              type: "text",
              name: "customerNumber",
              label: t.customerNumber,
              hint: t.customerNumberHint,
              optional: true,
            },
          ]
        : [];
    },
  },

  async estimate({ context, supply, firstUnbilledDay }, { details: { relation, name } }) {
    const isHandover = relation === "successor";
    const open = isHandover ? await loadOpenBills(context.db, eq(bills.contractId, supply.contract.id)) : [];
    return {
      effectiveOn: isHandover ? firstUnbilledDay : context.today,
      explain(locale) {
        const [t, f] = [lowVoltageRequestMessages[locale], formats[locale]];
        return {
          headlines: [
            isHandover
              ? { label: t.billedToNewFrom, value: t.useFrom(firstUnbilledDay) }
              : { label: t.renamedFrom, value: f.day(context.today), note: t.onApproval },
            { label: t.newName, value: name },
            isHandover && { label: t.debts, value: f.yen(sumWhole(open.map((bill) => bill.owedYen))) },
          ],
          notes: [t.relationRules[relation], isHandover && t.handoverNote],
        };
      },
    };
  },

  async check(facts, { details: { relation, name }, agreement }) {
    // The name and address are on the bills of every site, and paper bills go there.
    const { actor } = facts.context;
    if (relation === "renamed" && actor.kind === "customer" && actor.siteIds)
      throw new Refusal(words((t) => t.needsAllSites));
    const other = facts.open.find(({ kind }) => kind === "name");
    if (other) throw new Refusal(words((t) => t.changeIsOpen(other.number)));
    if (name === facts.supply.customer.name)
      throw new Refusal(
        words((t) => t.sameHolder),
        "name",
      );
    if (!agreement || relation === "renamed") return;
    await requireSettled(facts);
    if (agreement.customerNumber) await findHolder(facts, agreement.customerNumber, name);
  },

  async lock(context, customerId, { customerNumber = "" }) {
    await lockRegister(context);
    const named = await context.db.select().from(customers).where(eq(customers.number, customerNumber));
    await lockCustomers(context.db, [customerId, ...named.map((holder) => holder.id)]);
  },

  async apply(context, facts, { details: { relation, ...given }, agreement, estimate }) {
    const { customer } = facts.supply;
    if (relation === "successor") {
      const holder = agreement?.customerNumber
        ? await findHolder(facts, agreement.customerNumber, given.name)
        : await addHolder(context.db, customer, given);
      return handOver(context, facts.supply, holder, estimate.effectiveOn);
    }
    const filledIn = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== ""));
    await context.db.update(customers).set(filledIn).where(eq(customers.id, customer.id));
    await recordAudit(context, {
      action: "customers.update",
      customerId: customer.id,
      summary: words((t) => t.auditRenamed(customer.name, given.name)),
      changes: changesBetween(recordFacts, (t, state: Customer) => t.customer(state), {
        before: customer,
        after: { ...customer, ...filledIn },
      }),
    });
  },
});
