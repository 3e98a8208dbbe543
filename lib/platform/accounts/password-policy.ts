import { dictionary } from "@zxcvbn-ts/language-common";
import type { Text } from "@/lib/i18n/locale";
import { fieldMessages } from "@/lib/i18n/messages/fields";
import { signInMessages } from "@/lib/i18n/messages/sign-in";
import { Refusal } from "@/lib/i18n/refusal";
import { hashPassword } from "./passwords";

export const MIN_PASSWORD_LENGTH = 12;
const MAX_PASSWORD_LENGTH = 256;

const COMMON = new Set(dictionary["passwords-common"]);
const SERVICE_WORDS = ["denki", "portal", "denkiportal", "denkidemo"];
const RUNS = ["abcdefghijklmnopqrstuvwxyz", "qwertyuiopasdfghjklzxcvbnm", "0123456789".repeat(4)];

const lettersOf = (text: string): string => text.replace(/\P{L}/gu, "");
const isRun = (text: string): boolean =>
  RUNS.some((run) => run.includes(text) || [...run].reverse().join("").includes(text));

/** Few common passwords are long enough by themselves, so we also look for one that is padded or repeated. */
export function passwordProblem(password: string, email: string): Text | undefined {
  const length = [...password].length;
  if (length < MIN_PASSWORD_LENGTH) return signInMessages.text((t) => t.passwordTooShort(MIN_PASSWORD_LENGTH));
  if (length > MAX_PASSWORD_LENGTH) return fieldMessages.text((t) => t.tooLong(MAX_PASSWORD_LENGTH));

  const plain = password.normalize("NFKC").toLowerCase();
  const unpadded = plain.replace(/^\P{L}+|\P{L}+$/gu, "");
  const unit = /^(.+?)\1+$/u.exec(plain)?.[1] ?? plain;
  const personal = [...SERVICE_WORDS, lettersOf(email), lettersOf(email.split("@")[0] ?? "")];
  if (unpadded && personal.includes(lettersOf(plain))) return signInMessages.text((t) => t.passwordTooPersonal);
  const isCommon =
    unit.length < 6 || [plain, unpadded, unit].some((each) => COMMON.has(each) || (each.length > 3 && isRun(each)));
  return isCommon ? signInMessages.text((t) => t.passwordTooCommon) : undefined;
}

/** The hash of a password that someone has chosen, if it is good enough. */
export async function hashNewPassword(password: string, email: string): Promise<string> {
  const problem = passwordProblem(password, email);
  if (problem) throw new Refusal(problem, "password");
  return hashPassword(password);
}
