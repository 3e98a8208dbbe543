import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { Refusal } from "@/lib/i18n/refusal";

const FOREIGN_KEY_VIOLATION = "23503";

/** Leaves it to the foreign keys to know what refers to a record. Call it in a transaction. */
export async function unlessInUse(deletion: PromiseLike<unknown>): Promise<void> {
  try {
    await deletion;
  } catch (error) {
    if ((error as { cause?: { code?: string } }).cause?.code !== FOREIGN_KEY_VIOLATION) throw error;
    throw new Refusal(contractCheckMessages.text((t) => t.inUse));
  }
}
