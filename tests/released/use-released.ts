// `version-1.backup` was written by commit 5d696f0: its demo up to 2025-11-20 with plainer loads, and contracts with
// the names below that fill the remaining tables. Never write it again with later code.
import path from "node:path";
import { eq } from "drizzle-orm";
import { beforeAll } from "vitest";
import { contracts } from "@/db/schema/contracts";
import { restoreBackup } from "@/lib/platform/backup/restore-backup";
import { useDatabase } from "../support/database";

export const RELEASED_BACKUP = path.join(import.meta.dirname, "version-1.backup");
type Named = "OWN-METER" | "MAIN-METER" | "CORRECTED" | "AGREED" | "TERMINATED" | "DAY-ONE" | "HANDED-OVER";

/** Call at the top of a test file: that backup, restored and migrated. */
export function useReleased() {
  const database = useDatabase({ per: "file", isEmpty: true });
  beforeAll(() => restoreBackup(database.url, RELEASED_BACKUP).then(() => undefined));
  const contractOf = async (number: Named) =>
    (await database.db.select().from(contracts).where(eq(contracts.number, number)))[0]!;
  return { database, contractOf };
}
