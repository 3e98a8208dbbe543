import { hash, verify } from "@node-rs/argon2";
import { z } from "zod";
import { fieldMessages } from "@/lib/i18n/messages/fields";
import { issue } from "@/lib/platform/use-case/parse-input";
import { newToken } from "./tokens";

/** Argon2id, the library's default variant, at the cost that OWASP advises. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

let decoyHash: Promise<string> | undefined;

/** Exactly as typed: a password is never trimmed or normalised. */
export const passwordField = z
  .unknown()
  .optional()
  .transform((input) => (typeof input === "string" ? input : ""))
  .refine((password) => password !== "", issue(fieldMessages.text((t) => t.required)));

export const hashPassword = (password: string): Promise<string> => hash(password, COST);

/** Takes as long without a hash as with one, so the time of an answer does not tell who has an account. */
export async function isRightPassword(passwordHash: string | null | undefined, password: string): Promise<boolean> {
  decoyHash ??= hashPassword(newToken());
  return verify(passwordHash ?? (await decoyHash), password);
}
