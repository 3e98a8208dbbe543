import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from "node:crypto";
import { Secret, TOTP } from "otpauth";
import { generatedSecret } from "@/lib/platform/runtime/generated-secret";
import type { Context } from "@/lib/platform/use-case/context";

const PERIOD_SECONDS = 30;
const KEY_BYTES = 20;
const RECOVERY_CODE_COUNT = 10;
/** 120 bits: too many to find from a hash, so a fast hash is enough. */
const RECOVERY_CODE_BYTES = 15;
const IV_BYTES = 12;
const TAG_BYTES = 16;

async function derive({ db }: Context, purpose: string, length: number): Promise<Buffer> {
  return Buffer.from(hkdfSync("sha256", await generatedSecret(db, "totp"), "", purpose, length));
}

const base32 = (bytes: Buffer): string => Secret.fromHex(bytes.toString("hex")).base32;

/** Groups of four, as people copy them. */
export const inGroups = (code: string, separator: string): string => code.replace(/(.{4})(?=.)/g, `$1${separator}`);

/**
 * The key and codes on offer to a session. They are derived from its id, so they survive a reload without being
 * stored, and taking them up starts a new session, so they are never shown again.
 */
export async function offeredTo(
  context: Context,
  sessionId: string,
): Promise<{ key: string; recoveryCodes: string[] }> {
  const bytes = await derive(context, `offer ${sessionId}`, KEY_BYTES + RECOVERY_CODE_COUNT * RECOVERY_CODE_BYTES);
  const recoveryCodes = Array.from({ length: RECOVERY_CODE_COUNT }, (_, index) => {
    const start = KEY_BYTES + index * RECOVERY_CODE_BYTES;
    return inGroups(base32(bytes.subarray(start, start + RECOVERY_CODE_BYTES)), "-");
  });
  return { key: base32(bytes.subarray(0, KEY_BYTES)), recoveryCodes };
}

export async function sealKey(context: Context, key: string): Promise<string> {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv("aes-256-gcm", await derive(context, "seal", 32), iv);
  const sealed = Buffer.concat([cipher.update(key), cipher.final()]);
  return Buffer.concat([iv, cipher.getAuthTag(), sealed]).toString("base64");
}

export async function unsealKey(context: Context, stored: string): Promise<string> {
  const bytes = Buffer.from(stored, "base64");
  const decipher = createDecipheriv("aes-256-gcm", await derive(context, "seal", 32), bytes.subarray(0, IV_BYTES));
  decipher.setAuthTag(bytes.subarray(IV_BYTES, IV_BYTES + TAG_BYTES));
  return Buffer.concat([decipher.update(bytes.subarray(IV_BYTES + TAG_BYTES)), decipher.final()]).toString();
}

/** The time step whose code this is. One step either way is allowed for, since phones' clocks drift. */
export function stepOfCode(key: string, code: string, now: Date): number | undefined {
  if (!/^\d{6}$/.test(code)) return undefined;
  const timestamp = now.getTime();
  const drift = new TOTP({ secret: key, period: PERIOD_SECONDS }).validate({ token: code, timestamp, window: 1 });
  return drift === null ? undefined : Math.floor(timestamp / 1000 / PERIOD_SECONDS) + drift;
}

/** What the QR code holds. */
export const keyUri = (key: string, issuer: string, email: string): string =>
  new TOTP({
    secret: key,
    period: PERIOD_SECONDS,
    issuer: issuer.replaceAll(":", " "),
    label: email,
    issuerInLabel: false,
  }).toString();
