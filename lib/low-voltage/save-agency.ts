import { z } from "zod";
import { agency } from "@/db/schema/low-voltage";
import { plainText } from "@/lib/i18n/typed-text";
import { inTransaction, type Context } from "@/lib/use-case/context";
import { field, typed } from "@/lib/use-case/fields";
import { requireStaff } from "@/lib/use-case/guards";
import { parseInput } from "@/lib/use-case/parse-input";
import { changesBetween, recordAudit } from "@/lib/use-case/record-audit";
import { menuMessages } from "@/messages/menus";
import { loadAgency } from "./catalogue";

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
