import { eq } from "drizzle-orm";
import { z } from "zod";
import { EXTRA_KINDS, extras, type Extra } from "@/db/schema/low-voltage";
import { menuMessages } from "@/lib/i18n/messages/menus";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { once } from "@/lib/platform/use-case/once";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween, recordAudit } from "@/lib/platform/use-case/record-audit";
import { lockCatalogue, withId } from "./catalogue";
import { requireFreeName } from "./save-menu";

type Values = Omit<Extra, "id" | "createdAt">;

const schema = z.object({
  name: field.text(40),
  kind: field.choice(EXTRA_KINDS),
  needsGas: field.flag,
  idempotencyKey: field.idempotencyKey,
});
const PERCENT = z.object({ amount: field.decimal({ min: "0.01", max: 100 }) });
const YEN = z.object({ amount: field.decimal({ min: 1, max: 999_999, places: 0 }) });

const audit = (context: Context, states: { before?: Values; after: Values }): Promise<void> =>
  recordAudit(context, {
    action: "menu.save-extra",
    summary: menuMessages.text((t) => t.auditExtra(states.after.name)),
    changes: changesBetween(
      menuMessages,
      (t, extra) => [
        [t.extraKinds[extra.kind], t.extraTerms(extra)],
        [t.status, extra.isClosed ? t.closed : t.open],
      ],
      states,
    ),
  });

export async function createExtra(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer, "approver");
  const { idempotencyKey: key, ...given } = parseInput(schema, input);
  const after = { ...given, ...parseInput(given.kind === "percentOff" ? PERCENT : YEN, input), isClosed: false };
  await once(outer, { action: "menu.create-extra", key }, async (context) => {
    requireFreeName((await lockCatalogue(context.db)).extras, after.name);
    await context.db.insert(extras).values(after);
    await audit(context, { after });
  });
}

/** Closes an add-on or option to new applications, or opens it again. */
export async function closeExtra(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer, "approver");
  const { isClosed } = parseInput(z.object({ isClosed: field.flag }), input);
  await inTransaction(outer, async (context) => {
    const before = withId((await lockCatalogue(context.db)).extras, input.extraId);
    await context.db.update(extras).set({ isClosed }).where(eq(extras.id, before.id));
    await audit(context, { before, after: { ...before, isClosed } });
  });
}
