import { eq } from "drizzle-orm";
import { termsDocuments } from "@/db/schema/terms-documents";
import { inEachLocale } from "@/lib/i18n/locale";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { termsDocumentMessages } from "@/lib/i18n/messages/terms-documents";
import { type Context, inTransaction } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { parseId, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";

/** For an edition that was published under the wrong day or terms. */
export async function removeTerms(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer, "administrator");
  await inTransaction(outer, async (context) => {
    const { terms, fromDay } = firstOrNotFound(
      await context.db
        .delete(termsDocuments)
        .where(eq(termsDocuments.id, parseId(input.documentId)))
        .returning(),
    );
    const summary = inEachLocale((locale) =>
      termsDocumentMessages[locale].auditRemoved(termsMessages[locale].terms[terms], fromDay),
    );
    await recordAudit(context, { action: "settings.remove-terms", summary });
  });
}
