import { randomUUID } from "node:crypto";
import { and, eq } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/database";
import { contractMenus, monthlyMeters, type ContractMenu } from "@/db/schema/low-voltage";
import { lowVoltageMessages } from "@/lib/i18n/messages/low-voltage";
import { menuMessages } from "@/lib/i18n/messages/menus";
import { problemsAmong, Refusal, refuseIfAny } from "@/lib/i18n/refusal";
import { notify } from "@/lib/platform/notices/notify";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween } from "@/lib/platform/use-case/record-audit";
import {
  changeContract,
  type ChangedContract,
  type ContractChange,
  type ContractInput,
} from "@/lib/supply/contracts/change-contract";
import { startProblems } from "@/lib/supply/contracts/dated-rows";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { addDays, later, type Day } from "@/lib/terms/calendar";
import { billMonthOf } from "@/lib/terms/metering-period";
import { loadCatalogue, priceOn, withId, type Catalogue } from "./catalogue";
import { requireMenus, sizeField, sizeProblems } from "./contract-fields";

const words = lowVoltageMessages.text;

/** Oldest first. */
export const loadMenuHistory = (db: Database, contractId: string): Promise<ContractMenu[]> =>
  db.select().from(contractMenus).where(eq(contractMenus.contractId, contractId)).orderBy(contractMenus.fromDay);

export const storeMenu = (db: Database, row: ContractMenu): Promise<unknown> =>
  db
    .insert(contractMenus)
    .values(row)
    .onConflictDoUpdate({ target: [contractMenus.contractId, contractMenus.fromDay], set: row });

function nameMenu(
  t: (typeof lowVoltageMessages)["ja"],
  catalogue: Catalogue,
  row: Pick<ContractMenu, "menuId" | "size">,
): string {
  const { name, sizeUnit } = withId(catalogue.menus, row.menuId);
  return t.menuAndSize(name, row.size, sizeUnit);
}

function changeOf(
  { dates }: Supply,
  catalogue: Catalogue,
  history: readonly ContractMenu[],
  states: { fromDay: Day; before?: ContractMenu; after?: ContractMenu },
): ContractChange {
  const next = history.find((row) => row.fromDay > states.fromDay);
  return {
    action: "menu",
    part: (locale) => menuMessages[locale].menu,
    changes: changesBetween(
      lowVoltageMessages,
      (t, row) => [[t.title, t.changedBody(row.fromDay, nameMenu(t, catalogue, row), row.reason)]],
      states,
    ),
    reaches: {
      firstMonth: billMonthOf(dates, states.fromDay),
      lastMonth: next && billMonthOf(dates, addDays(next.fromDay, -1)),
    },
  };
}

const schema = z.object({ fromDay: field.day, menuId: field.id, size: sizeField, reason: field.text() });

/** L7: sets the menu and size from any day on, and tells the customer. */
export const saveContractMenu = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, async (context, supply) => {
    requireMenus(supply);
    const { db } = context;
    const { id: contractId, customerId, siteId, supplyStart } = supply.contract;
    const after = { contractId, ...parseInput(schema, input) };
    const { fromDay } = after;
    const catalogue = await loadCatalogue(db);
    const menu = withId(catalogue.menus, after.menuId);
    const priceDay = fromDay === supplyStart ? later(fromDay, context.today) : fromDay;
    refuseIfAny([
      ...startProblems(supply, fromDay, { anyDay: true }),
      ...sizeProblems(menu.sizeUnit, after.size),
      ...problemsAmong([
        !priceOn(menu, priceDay),
        "menuId",
        menuMessages.text((t) => t.noPricesOn(menu.name, fromDay)),
      ]),
    ]);
    const history = await loadMenuHistory(db, contractId);
    const change = changeOf(supply, catalogue, history, {
      fromDay,
      before: history.find((row) => row.fromDay === fromDay),
      after,
    });
    if (change.changes.length === 0) return change;
    await storeMenu(db, after);
    await notify(context, {
      key: `menu-changed:${randomUUID()}`,
      kind: "contract",
      customerId,
      siteId,
      title: words((t) => t.changedTitle(supply.site.name)),
      body: words((t) => t.changedBody(fromDay, nameMenu(t, catalogue, after), after.reason)),
      link: `/contracts/${contractId}`,
    });
    return change;
  });

export const removeContractMenu = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, async ({ db }, supply) => {
    const { fromDay } = parseInput(z.object({ fromDay: field.day }), input);
    const history = await loadMenuHistory(db, supply.contract.id);
    const before = firstOrNotFound(history.filter((row) => row.fromDay === fromDay));
    if (before === history[0]) throw new Refusal(words((t) => t.firstRowStays));
    await db
      .delete(contractMenus)
      .where(and(eq(contractMenus.contractId, before.contractId), eq(contractMenus.fromDay, fromDay)));
    return changeOf(supply, await loadCatalogue(db), history, { fromDay, before });
  });

/** Readings that are already stored stay, so no issued bill is reached. */
export const saveMeterKind = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, async ({ db }, supply) => {
    requireMenus(supply);
    const { isMonthlyMeter: after } = parseInput(z.object({ isMonthlyMeter: field.flag }), input);
    const contractId = supply.contract.id;
    const before =
      (await db.delete(monthlyMeters).where(eq(monthlyMeters.contractId, contractId)).returning()).length > 0;
    if (after) await db.insert(monthlyMeters).values({ contractId });
    return {
      action: "meter",
      part: (locale) => lowVoltageMessages[locale].meter,
      changes: changesBetween(lowVoltageMessages, (t, isMonthly) => [[t.meter, t.meters(isMonthly)]], {
        before,
        after,
      }),
    };
  });
