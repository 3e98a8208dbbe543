import { createHash, randomBytes } from "node:crypto";

/** 256 random bits, fit for a URL. */
export const newToken = (): string => randomBytes(32).toString("base64url");

/** Only this is stored, so a copy of the table opens nothing. */
export const hashToken = (token: string): string => createHash("sha256").update(token).digest("hex");
