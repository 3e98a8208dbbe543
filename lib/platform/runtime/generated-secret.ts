import { randomBytes } from "node:crypto";
import { eq } from "drizzle-orm";
import type { Database } from "@/db/database";
import { generatedSecrets } from "@/db/schema/runtime";

/** 32 random bytes in hex, made on first use. Kept in the database, so every machine and every backup has the same. */
export async function generatedSecret(db: Database, purpose: string): Promise<string> {
  const [known] = await db.select().from(generatedSecrets).where(eq(generatedSecrets.purpose, purpose));
  if (known) return known.secret;
  await db
    .insert(generatedSecrets)
    .values({ purpose, secret: randomBytes(32).toString("hex") })
    .onConflictDoNothing();
  return generatedSecret(db, purpose);
}
