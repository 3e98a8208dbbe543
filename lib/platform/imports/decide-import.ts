import type { Report } from "./importer";
// What staff can do with a checked file. Asking twice is harmless: the second time finds it already under way.
import { eq } from "drizzle-orm";
import { z } from "zod";
import { imports, type ImportRow, type ImportStatus } from "@/db/schema/imports";
import { importMessages } from "@/lib/i18n/messages/imports";
import { undoMessages } from "@/lib/i18n/messages/undo";
import { Refusal } from "@/lib/i18n/refusal";
import { enqueue } from "@/lib/platform/jobs/enqueue";
import { ask } from "@/lib/platform/use-case/ask";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound, NotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { parseId, parseInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { lockKind } from "./apply-parsed";
import { checkImportJob, storeImportJob } from "./jobs";
import { dropFile } from "./kept-file";
import { importerOf, optionsToKeep, type RawOptions } from "./read-file";

interface Step {
  from: readonly ImportStatus[];
  /** The statuses that show the step was already taken. */
  done: readonly ImportStatus[];
  take(context: Context, row: ImportRow): Promise<void>;
}

async function move(context: Context, input: RawOptions, { from, done, take }: Step): Promise<void> {
  requireStaff(context);
  const id = parseId(input.id);
  await inTransaction(context, async (inner) => {
    const row = firstOrNotFound(await inner.db.select().from(imports).where(eq(imports.id, id)).for("update"));
    requireStaff(inner, importerOf(context, row.kind).role);
    if (from.includes(row.status)) await take(inner, row);
    else if (!done.includes(row.status)) throw new Refusal(importMessages.text((words) => words.movedOn(row.status)));
  });
}

export const confirmImport = (context: Context, input: RawOptions): Promise<void> =>
  move(context, input, {
    from: ["ready"],
    done: ["storing", "stored", "unchanged"],
    async take(inner, { id, report }) {
      ask(inner, (report as Report | null)?.questions ?? []);
      await inner.db
        .update(imports)
        .set({ status: "storing", percentDone: 0, actor: inner.actor })
        .where(eq(imports.id, id));
      await enqueue(inner, storeImportJob, { id });
    },
  });

/** With other options, or after what the file needed has been entered. It saves uploading the file again. */
export const recheckImport = (context: Context, input: RawOptions): Promise<void> =>
  move(context, input, {
    from: ["refused", "ready"],
    done: ["checking"],
    async take(inner, { id, kind }) {
      const options = optionsToKeep(importerOf(context, kind), input);
      await inner.db
        .update(imports)
        .set({ status: "checking", percentDone: 0, actor: inner.actor, options, problems: [], report: null })
        .where(eq(imports.id, id));
      await enqueue(inner, checkImportJob, { id });
    },
  });

export const discardImport = (context: Context, input: RawOptions): Promise<void> =>
  move(context, input, {
    from: ["ready", "refused"],
    done: ["discarded"],
    async take({ db }, { id }) {
      await db.update(imports).set({ status: "discarded" }).where(eq(imports.id, id));
      await dropFile(db, id);
    },
  });

export function undoImport(context: Context, input: RawOptions): Promise<void> {
  requireStaff(context, "approver");
  return move(context, input, {
    from: ["stored"],
    done: ["undone"],
    async take(inner, { id, kind, fileName }) {
      const { reason } = parseInput(z.object({ reason: field.text() }), input);
      const importer = importerOf(inner, kind);
      if (!importer.undo) throw new NotFound("No such undoing");
      await lockKind(inner, kind);
      await inner.wiring.recheckBills(inner, await importer.undo(inner, id));
      await inner.db.update(imports).set({ status: "undone" }).where(eq(imports.id, id));
      await recordAudit(inner, {
        action: "undo.import",
        summary: undoMessages.text((t) => t.auditImport(fileName, reason)),
      });
    },
  });
}
