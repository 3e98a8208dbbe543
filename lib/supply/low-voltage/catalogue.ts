import { sql } from "drizzle-orm";
import type { Database } from "@/db/database";
import {
  agency,
  extras,
  menuPrices,
  menus,
  type Agency,
  type Extra,
  type MenuPrice,
  type MenuRow,
} from "@/db/schema/low-voltage";
import { menuMessages } from "@/lib/i18n/messages/menus";
import { Refusal } from "@/lib/i18n/refusal";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import type { Day } from "@/lib/terms/calendar";
import type { LowVoltageContract, Menu } from "@/lib/terms/low-voltage/contract";
import type { Digits } from "@/lib/terms/money";

export interface PricedMenu extends MenuRow {
  /** Oldest first, and never empty. */
  prices: MenuPrice[];
}

/** All that staff have defined. A retailer has tens of menus, so it is read whole. */
export interface Catalogue {
  menus: PricedMenu[];
  extras: Extra[];
}

export async function loadCatalogue(db: Database): Promise<Catalogue> {
  const rows = await db.select().from(menus).orderBy(menus.isClosed, menus.createdAt, menus.name);
  const prices = await db.select().from(menuPrices).orderBy(menuPrices.fromDay);
  return {
    menus: rows.map((menu) => ({ ...menu, prices: prices.filter((price) => price.menuId === menu.id) })),
    extras: await db.select().from(extras).orderBy(extras.isClosed, extras.createdAt, extras.name),
  };
}

/** The catalogue, which nobody else can change until the transaction ends. */
export async function lockCatalogue(db: Database): Promise<Catalogue> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtext('menus'))`);
  return loadCatalogue(db);
}

export async function loadAgency(db: Database): Promise<Agency | undefined> {
  return (await db.select({ name: agency.name, licenceNumber: agency.licenceNumber }).from(agency))[0];
}

export const withId = <Row extends { id: string }>(rows: readonly Row[], id: unknown): Row =>
  firstOrNotFound(rows.filter((row) => row.id === id));

export const priceOn = (menu: PricedMenu, day: Day): MenuPrice | undefined =>
  menu.prices.findLast((price) => price.fromDay <= day);

/** For showing a menu, which may not be on sale yet. */
export const priceShownOn = (menu: PricedMenu, day: Day): MenuPrice =>
  priceOn(menu, day) ?? firstOrNotFound(menu.prices);

/** A menu at a size, as the engine takes it. */
export function menuOn(menu: PricedMenu, size: Digits, priceDay: Day): Menu {
  const price = priceOn(menu, priceDay);
  if (!price) throw new Refusal(menuMessages.text((t) => t.noPricesOn(menu.name, priceDay)));
  return {
    menuName: menu.name,
    sizeUnit: menu.sizeUnit,
    size,
    basicUnit: price.basicUnit,
    ...price.energy,
    ...(price.unitTable && { unitTable: price.unitTable }),
  };
}

export function extrasAsTerms(chosen: readonly Extra[]): Pick<LowVoltageContract, "addOns" | "optionFees"> {
  return {
    addOns: chosen
      .filter(({ kind }) => kind !== "option")
      .map(({ name, kind, amount }) =>
        kind === "percentOff" ? { name, percent: amount } : { name, yen: Number(amount) },
      ),
    optionFees: chosen
      .filter(({ kind }) => kind === "option")
      .map(({ name, amount }) => ({ name, yen: Number(amount) })),
  };
}
