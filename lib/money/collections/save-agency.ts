import { z } from "zod";
import { agency } from "@/db/schema/low-voltage";
import { menuMessages } from "@/lib/i18n/messages/menus";
import { plainText } from "@/lib/i18n/typed-text";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { field, typed } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween, recordAudit } from "@/lib/platform/use-case/record-audit";
import { loadAgency } from "@/lib/supply/low-voltage/catalogue";

const schema = z.object({
  name: field.text(100),
  licenceNumber: typed<string>((text) => {
    const value = plainText(text).toUpperCase();
    return /^A\d{4}$/.test(value) ? { value } : { problem: menuMessages.text((t) => t.notLicence) };
  }),
});

export async function saveAgency(outer: Context, input: unknown): Promise<void> {
  requireStaff(outer, "administrator");
  const after = parseInput(schema, input);
  await inTransaction(outer, async (context) => {
    const before = await loadAgency(context.db);
    await context.db.insert(agency).values(after).onConflictDoUpdate({ target: agency.id, set: after });
    await recordAudit(context, {
      action: "menu.save-agency",
      summary: menuMessages.text((t) => t.auditAgency),
      changes: changesBetween(
        menuMessages,
        (t, { name, licenceNumber }) => [
          [t.agencyName, name],
          [t.licenceNumber, licenceNumber],
        ],
        { before, after },
      ),
    });
  });
}
