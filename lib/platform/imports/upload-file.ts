import { z } from "zod";
import { imports } from "@/db/schema/imports";
import { refuseIfTooLarge } from "@/lib/formats/files/parts";
import { importMessages } from "@/lib/i18n/messages/imports";
import { Refusal } from "@/lib/i18n/refusal";
import { enqueue } from "@/lib/platform/jobs/enqueue";
import { actorNameOf, type Context, inTransaction } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { checkImportJob } from "./jobs";
import { keepFile } from "./kept-file";
import { importerOf, optionsToKeep, type RawOptions } from "./read-file";

const uploadSchema = z.object({
  fileName: field.text(255),
  /** As the sender states it, so that a body that was cut short is known for one. */
  sizeBytes: field.integer({ max: Number.MAX_SAFE_INTEGER }),
});

const interrupted = (): Refusal => new Refusal(importMessages.text((words) => words.interrupted));

async function* arriving(body: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  try {
    yield* body;
  } catch {
    throw interrupted();
  }
}

/** Keeps the file and queues its check. One transaction holds it all, so a dropped upload leaves nothing. */
export async function uploadFile(
  context: Context,
  input: RawOptions,
  body: AsyncIterable<Uint8Array>,
): Promise<{ id: string }> {
  requireStaff(context);
  const importer = importerOf(context, input.kind);
  requireStaff(context, importer.role);
  const { fileName, sizeBytes } = parseInput(uploadSchema, input);
  const options = optionsToKeep(importer, input);
  refuseIfTooLarge({ name: fileName, size: sizeBytes });

  return inTransaction(context, async (inner) => {
    const { db, actor, now } = inner;
    const uploadedBy = actorNameOf(actor);
    const row = firstOrNotFound(
      await db
        .insert(imports)
        .values({
          kind: importer.kind,
          fileName,
          sizeBytes,
          options,
          status: "checking",
          actor,
          uploadedBy,
          createdAt: now,
        })
        .returning(),
    );
    if ((await keepFile(db, row, arriving(body))) !== sizeBytes) throw interrupted();
    await enqueue(inner, checkImportJob, { id: row.id });
    return { id: row.id };
  });
}
