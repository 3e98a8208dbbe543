import { randomUUID } from "node:crypto";
import { cookies } from "next/headers";
import { FLASH_COOKIE } from "./names";

export interface FlashMessage {
  id: string;
  text: string;
}

// A cookie holds 4 KB, and a Japanese character takes nine bytes of it.
const MAX_LENGTH = 400;

export async function setFlash(text: string): Promise<void> {
  const value = `${randomUUID()} ${text.slice(0, MAX_LENGTH).toWellFormed()}`;
  (await cookies()).set(FLASH_COOKIE, value, { path: "/", maxAge: 20, sameSite: "strict" });
}

export async function currentFlash(): Promise<FlashMessage | undefined> {
  const [id, ...words] = (await cookies()).get(FLASH_COOKIE)?.value.split(" ") ?? [];
  return id && words.length > 0 ? { id, text: words.join(" ") } : undefined;
}
