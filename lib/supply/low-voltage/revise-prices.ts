import { randomUUID } from "node:crypto";
import { and, eq, inArray } from "drizzle-orm";
import { z } from "zod";
import { notEndedBefore } from "@/db/not-ended";
import { contracts } from "@/db/schema/contracts";
import { contractMenus, menuPrices, type MenuPrice } from "@/db/schema/low-voltage";
import { menuMessages } from "@/lib/i18n/messages/menus";
import { Refusal, refuseIfAny } from "@/lib/i18n/refusal";
import { notifyAll, type NewNotice } from "@/lib/platform/notices/notify";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween, recordAudit } from "@/lib/platform/use-case/record-audit";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import { loadSuppliesWhere, type Supply } from "@/lib/supply/contracts/load-supplies";
import { loadTableNames, unknownTableProblems } from "@/lib/supply/rates/unit-tables";
import { later, type Day } from "@/lib/terms/calendar";
import { priceChangeDate } from "@/lib/terms/low-voltage/dates";
import { loadCatalogue, lockCatalogue, priceOn, withId, type PricedMenu } from "./catalogue";
import { parsePrices } from "./price-fields";

const words = menuMessages.text;

interface Affected {
  supply: Supply;
  startsOn: Day;
}

/** L9: the contracts that will pay the prices of `fromDay`, each with the day on which those start for it. */
export async function loadAffected({ db }: Context, menuId: string, fromDay: Day): Promise<Affected[]> {
  const holders = db
    .select({ id: contractMenus.contractId })
    .from(contractMenus)
    .where(eq(contractMenus.menuId, menuId));
  const supplies = await loadSuppliesWhere(db, and(inArray(contracts.id, holders), notEndedBefore(fromDay)));
  const historyOf = await loadByContract(db, contractMenus, supplies, { orderBy: contractMenus.fromDay });
  return supplies.flatMap((supply) => {
    const history = historyOf(supply);
    const meteringDay = priceChangeDate(supply.dates, fromDay);
    const held = history.find(
      (row, at) => row.menuId === menuId && !history.slice(at + 1).some((next) => next.fromDay <= meteringDay),
    );
    if (!held) return [];
    const joinsLater = history.findLast((row) => row.fromDay < fromDay)?.menuId !== menuId;
    const startsOn = joinsLater ? later(held.fromDay, fromDay) : meteringDay;
    return startsOn <= (supply.dates.lastSupplyDay ?? startsOn) ? [{ supply, startsOn }] : [];
  });
}

async function notifyAffected(
  context: Context,
  affected: readonly Affected[],
  wordsFor: (site: string, startsOn: Day) => Pick<NewNotice, "title" | "body">,
): Promise<void> {
  const event = randomUUID();
  await notifyAll(
    context,
    affected.map(({ supply: { contract, site }, startsOn }) => ({
      key: `menu-prices:${event}:${contract.id}`,
      kind: "price",
      customerId: contract.customerId,
      siteId: site.id,
      link: `/contracts/${contract.id}`,
      ...wordsFor(site.name, startsOn),
    })),
  );
}

const announcePrices = (
  context: Context,
  affected: readonly Affected[],
  menu: PricedMenu,
  prices: Omit<MenuPrice, "menuId">,
): Promise<void> =>
  notifyAffected(context, affected, (site, startsOn) => ({
    title: words((t) => t.noticeTitle(site, menu.name)),
    body: words((t) => t.noticeBody(startsOn, prices.reason, t.priceFacts(menu.sizeUnit, prices))),
  }));

/** For a contract whose end has been taken back, and which was not told of prices that start after `lastDay`. */
export async function notifyOfNewPrices(context: Context, { contract, dates }: Supply, lastDay: Day): Promise<void> {
  for (const menu of (await loadCatalogue(context.db)).menus) {
    for (const prices of menu.prices.slice(1).filter(({ fromDay }) => priceChangeDate(dates, fromDay) > lastDay)) {
      const affected = await loadAffected(context, menu.id, prices.fromDay);
      const own = affected.filter(({ supply, startsOn }) => supply.contract.id === contract.id && startsOn > lastDay);
      await announcePrices(context, own, menu, prices);
    }
  }
}

/** Adds a menu's prices from a day on, or corrects those of that day, and tells the contracts concerned. */
export async function revisePrices(outer: Context, input: RawInput): Promise<{ told: number; isCorrection: boolean }> {
  requireStaff(outer, "approver");
  const after = { ...parsePrices(input), ...parseInput(z.object({ reason: field.text() }), input) };
  const { fromDay } = after;
  return inTransaction(outer, async (context) => {
    const { db, today } = context;
    const menu = withId((await lockCatalogue(db)).menus, input.menuId);
    refuseIfAny(unknownTableProblems(await loadTableNames(db), after.unitTable));
    const before = priceOn(menu, fromDay);
    const changes = changesBetween(menuMessages, (t, prices) => t.priceFacts(menu.sizeUnit, prices), { before, after });
    if (changes.length === 0) throw new Refusal(words((t) => t.samePrices));
    // Prices from before the menu's first ones change nobody's: they let older periods be billed.
    const affected = before ? await loadAffected(context, menu.id, fromDay) : [];
    const isPast = fromDay <= today && affected.length > 0;
    if (isPast && before?.fromDay !== fromDay)
      throw new Refusal(
        words((t) => t.mustBeAhead),
        "fromDay",
      );

    await db
      .insert(menuPrices)
      .values({ menuId: menu.id, ...after })
      .onConflictDoUpdate({ target: [menuPrices.menuId, menuPrices.fromDay], set: after });
    await announcePrices(context, affected, menu, after);
    await recordAudit(context, {
      action: "menu.revise-prices",
      summary: words((t) => t.auditPrices(menu.name, fromDay)),
      changes,
    });
    return { told: affected.length, isCorrection: isPast };
  });
}

export const canWithdrawPrices = (menu: PricedMenu, fromDay: Day, today: Day): boolean =>
  fromDay > today && menu.prices.findIndex((price) => price.fromDay === fromDay) > 0;

export async function withdrawPrices(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer, "approver");
  const { fromDay } = parseInput(z.object({ fromDay: field.day }), input);
  await inTransaction(outer, async (context) => {
    const menu = withId((await lockCatalogue(context.db)).menus, input.menuId);
    if (!canWithdrawPrices(menu, fromDay, context.today)) throw new Refusal(words((t) => t.cannotWithdraw));
    await context.db.delete(menuPrices).where(and(eq(menuPrices.menuId, menu.id), eq(menuPrices.fromDay, fromDay)));
    await notifyAffected(context, await loadAffected(context, menu.id, fromDay), (site, startsOn) => ({
      title: words((t) => t.withdrawnTitle(site, menu.name)),
      body: words((t) => t.withdrawnBody(startsOn)),
    }));
    await recordAudit(context, {
      action: "menu.withdraw-prices",
      summary: words((t) => t.auditWithdrawn(menu.name, fromDay)),
    });
  });
}
