import { z } from "zod";
import { officeMessages } from "@/lib/i18n/messages/back-office";
import { lowVoltageMessages } from "@/lib/i18n/messages/low-voltage";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { once } from "@/lib/platform/use-case/once";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween, recordAudit } from "@/lib/platform/use-case/record-audit";
import { refuseIfAny, type ContractInput } from "@/lib/supply/contracts/change-contract";
import { accountOf } from "@/lib/supply/contracts/contract-fields";
import { clashesOf } from "@/lib/supply/contracts/create-contract";
import { recordFacts } from "@/lib/supply/contracts/describe-records";
import { lockRegister } from "@/lib/supply/contracts/overlaps";
import { findSite } from "@/lib/supply/customers/save-site";
import { known } from "@/lib/terms/known";
import { loadCatalogue, withId } from "./catalogue";
import {
  contractFields,
  contractRowOf,
  dateAndPaymentProblems,
  insertContracts,
  menuProblems,
} from "./contract-fields";

const schema = z.object({
  ...contractFields,
  menuId: field.id,
  extraIds: field.list(field.id),
  idempotencyKey: field.idempotencyKey,
});

/** A low-voltage contract on a stored site. */
export async function createLowVoltageContract(outer: Context, input: ContractInput): Promise<{ contractId: string }> {
  requireStaff(outer);
  const { id: siteId } = await findSite(outer, input.siteId);
  const { menuId, extraIds, idempotencyKey: key, ...given } = parseInput(schema, input);
  return once(outer, { action: "contracts.create-low-voltage", key }, async (context) => {
    const { db } = context;
    await lockRegister(context);
    const { customerId, supplyPoint } = await findSite(context, siteId);
    const catalogue = await loadCatalogue(db);
    const menu = withId(catalogue.menus, menuId);
    const extras = catalogue.extras.filter(({ id }) => extraIds.includes(id));
    refuseIfAny([
      ...dateAndPaymentProblems(given),
      ...menuProblems(given, menu, "menuId"),
      ...(await clashesOf(db, { number: given.contractNumber, supplyPoint, supplyStart: given.supplyStart })),
    ]);
    const after = { ...given, customerId, siteId, menu, extras };
    const [contractId] = await insertContracts(context, [after]);
    const row = contractRowOf(after);
    await recordAudit(context, {
      action: "contracts.create",
      summary: officeMessages.text((t) => t.auditContract(row.number)),
      customerId,
      changes: [
        ...changesBetween(
          recordFacts,
          (t) => [...t.contract(row), ...t.payment({ ...row, account: accountOf(given) })],
          { after },
        ),
        ...changesBetween(
          lowVoltageMessages,
          (t) => [
            [t.title, t.menuAndSize(menu.name, given.size, menu.sizeUnit)],
            [t.meter, t.meters(given.isMonthlyMeter)],
            [t.extra, extras.map(({ name }) => name).join(", ")],
          ],
          { after },
        ),
      ],
    });
    return { contractId: known(contractId) };
  });
}
