import { and, eq, type SQL } from "drizzle-orm";
import { z } from "zod";
import { isAnyOf } from "@/db/bulk";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contractPowers, contracts } from "@/db/schema/contracts";
import type { Text } from "@/lib/i18n/locale";
import { undoMessages } from "@/lib/i18n/messages/undo";
import { Refusal } from "@/lib/i18n/refusal";
import { type Context, inTransaction } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { isStaff, requireStaff } from "@/lib/platform/use-case/guards";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { type ChangedContract, findIssued } from "@/lib/supply/contracts/change-contract";
import { contractIdsOf, findSupply, loadSuppliesWhere, type Supply } from "@/lib/supply/contracts/load-supplies";
import { lockRegister } from "@/lib/supply/contracts/overlaps";
import { lockHolders } from "@/lib/supply/contracts/successors";
import { contractInput, FIXED_ONCE_BILLED, updateContract } from "@/lib/supply/contracts/update-contract";
import { findSite, type SavedSite, updateSite } from "@/lib/supply/customers/save-site";
import { known } from "@/lib/terms/known";
import { findLiveBillIds, reasonIn, rebill } from "./rebill";

// A site's supply point and a contract's voltage, metering day and start cannot change under issued bills.

const words = undoMessages.text;

async function rebillContracts(
  outer: Context,
  input: RawInput,
  condition: SQL,
  what: (supply: Supply) => Text,
  change: (context: Context) => Promise<unknown>,
): Promise<void> {
  if (!isStaff(outer, "approver")) throw new Refusal(words((t) => t.needsApprover));
  const reason = reasonIn(input);
  await inTransaction(outer, async (context) => {
    await lockRegister(context);
    const supplies = await loadSuppliesWhere(context.db, condition);
    const [supply, contractIds] = [known(supplies[0]), contractIdsOf(supplies)];
    await lockHolders(context.db, contractIds);
    const billIds = await findLiveBillIds(context.db, and(isAnyOf(bills.contractId, contractIds), isLiveMonthlyBill));
    await rebill(
      context,
      { billIds, reason, what: what(supply), action: "contract", customerId: supply.customer.id },
      () => change(context),
    );
  });
}

/** Saves a high-voltage contract's details, billing it again if they are among those that its bills rest on. */
export async function mendContract(context: Context, input: RawInput): Promise<ChangedContract> {
  requireStaff(context);
  const { contract } = await findSupply(context, input.contractId);
  const values = parseInput(contractInput, input);
  const isFirst = and(eq(contractPowers.contractId, contract.id), eq(contractPowers.fromDay, contract.supplyStart));
  const [power] = await context.db.select().from(contractPowers).where(isFirst);
  const before = { ...contract, contractKw: power?.kw };
  if (FIXED_ONCE_BILLED.every((name) => before[name] === values[name]) || !(await findIssued(context.db, contract.id)))
    return updateContract(context, input);
  const what = ({ customer }: Supply): Text => words((t) => t.mendingContract(customer.name, contract.number));
  await rebillContracts(context, input, eq(contracts.id, contract.id), what, (inner) => updateContract(inner, input));
  return { contractId: contract.id, issuedBills: 0 };
}

/** Saves a site, billing it again if its supply point, and with it perhaps its area, was wrong. */
export async function mendSite(context: Context, input: RawInput): Promise<SavedSite> {
  const site = await findSite(context, input.siteId);
  const { supplyPoint } = parseInput(z.object({ supplyPoint: field.supplyPoint }), input);
  const billed = await findLiveBillIds(
    context.db,
    and(eq(bills.customerId, site.customerId), eq(bills.siteId, site.id), isLiveMonthlyBill),
  );
  if (supplyPoint === site.supplyPoint || billed.length === 0) return updateSite(context, input);
  const what = ({ customer }: Supply): Text =>
    words((t) => t.mendingSite(customer.name, site.name, site.supplyPoint, supplyPoint));
  await rebillContracts(context, input, eq(contracts.siteId, site.id), what, (inner) => updateSite(inner, input));
  return { customerId: site.customerId, siteId: site.id };
}
