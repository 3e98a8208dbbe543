import { createHash } from "node:crypto";
import type { Text } from "@/lib/i18n/locale";
import { Refusal } from "@/lib/i18n/refusal";
import type { Context } from "./context";

/**
 * Sends a form back with what is unusual about it, until the person has ticked off these very words. Like any refusal
 * it rolls the transaction back, so it can also show what a change would do before it is done.
 */
export function ask({ form }: Context, questions: readonly (Text | false | undefined)[]): void {
  const asked = questions.flatMap((text) =>
    text ? [{ text, answer: createHash("sha256").update(text.en).digest("hex").slice(0, 12) }] : [],
  );
  if (form && asked.some(({ answer }) => !form.answers.includes(answer))) throw new Refusal(asked);
}
