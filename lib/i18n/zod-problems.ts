import type { z } from "zod";
import type { Text } from "./locale";
import { fieldMessages } from "./messages/fields";
import type { Problem } from "./refusal";

function wordsFor(found: z.core.$ZodIssue): Text {
  if (found.code === "custom" && found.params?.text) return found.params.text as Text;
  if (found.code === "invalid_value" || found.code === "invalid_union") return fieldMessages.text((t) => t.choose);
  return fieldMessages.text((t) => t.invalid);
}

export const problemsOf = (error: z.ZodError): Problem[] =>
  error.issues.map((found) => ({ text: wordsFor(found), field: found.path.join(".") || undefined }));
