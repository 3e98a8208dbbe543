import { eq } from "drizzle-orm";
import { z } from "zod";
import { menuPrices, menus, type MenuRow } from "@/db/schema/low-voltage";
import { menuMessages } from "@/lib/i18n/messages/menus";
import { Refusal, refuseIfAny } from "@/lib/i18n/refusal";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { once } from "@/lib/platform/use-case/once";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween, recordAudit } from "@/lib/platform/use-case/record-audit";
import { loadTableNames, unknownTableProblems } from "@/lib/supply/rates/unit-tables";
import { SIZE_UNITS } from "@/lib/terms/low-voltage/contract";
import { lockCatalogue, withId } from "./catalogue";
import { parsePrices } from "./price-fields";

const words = menuMessages.text;

const aboutSchema = z.object({
  name: field.text(40),
  description: field.optional(field.text()).transform((text) => text ?? ""),
  isClosed: field.flag,
});
const newSchema = aboutSchema.extend({ sizeUnit: field.choice(SIZE_UNITS), idempotencyKey: field.idempotencyKey });

const describe = (t: (typeof menuMessages)["ja"], menu: z.output<typeof aboutSchema>): [string, string][] => [
  [t.name, menu.name],
  [t.description, menu.description],
  [t.status, menu.isClosed ? t.closed : t.open],
];

export function requireFreeName(others: readonly Pick<MenuRow, "name">[], name: string): void {
  if (others.some((other) => other.name === name))
    throw new Refusal(
      words((t) => t.nameTaken),
      "name",
    );
}

export async function createMenu(outer: Context, input: RawInput): Promise<{ id: string }> {
  requireStaff(outer, "approver");
  const { idempotencyKey: key, ...menu } = parseInput(newSchema, input);
  const prices = parsePrices(input);
  return once(outer, { action: "menu.create", key }, async (context) => {
    requireFreeName((await lockCatalogue(context.db)).menus, menu.name);
    refuseIfAny(unknownTableProblems(await loadTableNames(context.db), prices.unitTable));
    const { id } = firstOrNotFound(await context.db.insert(menus).values(menu).returning());
    await context.db.insert(menuPrices).values({ menuId: id, ...prices });
    await recordAudit(context, {
      action: "menu.create",
      summary: words((t) => t.auditMenu(menu.name)),
      changes: changesBetween(menuMessages, (t) => [...describe(t, menu), ...t.priceFacts(menu.sizeUnit, prices)], {
        after: menu,
      }),
    });
    return { id };
  });
}

export async function editMenu(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer, "approver");
  const after = parseInput(aboutSchema, input);
  await inTransaction(outer, async (context) => {
    const catalogue = await lockCatalogue(context.db);
    const before = withId(catalogue.menus, input.menuId);
    requireFreeName(
      catalogue.menus.filter((menu) => menu !== before),
      after.name,
    );
    await context.db.update(menus).set(after).where(eq(menus.id, before.id));
    await recordAudit(context, {
      action: "menu.edit",
      summary: words((t) => t.auditMenu(after.name)),
      changes: changesBetween(menuMessages, describe, { before, after }),
    });
  });
}
