import { and, eq, ne } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/database";
import { contracts } from "@/db/schema/contracts";
import { officeMessages } from "@/lib/i18n/messages/back-office";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import type { Problem } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { once } from "@/lib/platform/use-case/once";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween, recordAudit } from "@/lib/platform/use-case/record-audit";
import { findSite } from "@/lib/supply/customers/save-site";
import { known } from "@/lib/terms/known";
import { refuseIfAny, type ContractInput } from "./change-contract";
import {
  accountFields,
  accountOf,
  HIGH_VOLTAGE_PAYMENTS,
  paymentProblems,
  priceFields,
  priceProblems,
  pricesOf,
  problemsAmong,
  recordNumber,
  supplyFields,
  supplyProblems,
} from "./contract-fields";
import { recordFacts, type Facts } from "./describe-records";
import { findOverlaps, lockRegister, type SupplySpan } from "./overlaps";
import { contractRowOf, insertContracts, type ContractValues } from "./store-contracts";

const words = contractCheckMessages.text;

const contractInput = z.object({
  contractNumber: recordNumber,
  ...supplyFields,
  ...priceFields,
  paymentMethod: field.choice(HIGH_VOLTAGE_PAYMENTS),
  ...accountFields,
  idempotencyKey: field.idempotencyKey,
});

/** Call it under `lockRegister`. `stored` is the contract that `span` is to replace. */
export async function clashesOf(
  db: Database,
  span: SupplySpan,
  stored?: { id: string; number: string },
): Promise<Problem[]> {
  const taken = await db.$count(
    contracts,
    and(eq(contracts.number, span.number), stored && ne(contracts.id, stored.id)),
  );
  const [other] = (await findOverlaps(db, [{ ...span, number: stored?.number ?? span.number }])).values();
  return problemsAmong(
    [taken > 0, "contractNumber", words((t) => t.numberTaken(span.number))],
    [other !== undefined, "supplyStart", words((t) => t.overlaps(other ?? ""))],
  );
}

function describe(t: (typeof recordFacts)["ja"], values: ContractValues): Facts {
  const row = contractRowOf(values);
  return [
    ...t.contract(row),
    ...(values.contractKw ? t.power({ kind: "negotiated", kw: values.contractKw, reason: "" }) : []),
    ...t.prices({ fromDay: values.supplyStart, ...pricesOf(values) }),
    ...t.payment({ ...row, account: accountOf(values) }),
  ];
}

/** A high-voltage contract on a stored site. */
export async function createContract(outer: Context, input: ContractInput): Promise<{ contractId: string }> {
  requireStaff(outer);
  const { id: siteId } = await findSite(outer, input.siteId);
  const parsed = parseInput(contractInput, input);
  refuseIfAny([...supplyProblems(parsed), ...priceProblems(parsed), ...paymentProblems(parsed)]);
  return once(outer, { action: "contracts.create", key: parsed.idempotencyKey }, async (context) => {
    await lockRegister(context);
    const { customerId, supplyPoint } = await findSite(context, siteId);
    const values = { ...parsed, customerId, siteId };
    refuseIfAny(
      await clashesOf(context.db, { number: values.contractNumber, supplyPoint, supplyStart: values.supplyStart }),
    );
    const [contractId] = await insertContracts(context.db, [values]);
    await recordAudit(context, {
      action: "contracts.create",
      summary: officeMessages.text((t) => t.auditContract(values.contractNumber)),
      customerId,
      changes: changesBetween(recordFacts, describe, { after: values }),
    });
    return { contractId: known(contractId) };
  });
}
