import { randomUUID } from "node:crypto";
import { afterAll, afterEach, beforeAll, beforeEach, inject } from "vitest";
import { connect, type Connection } from "@/db/connect";
import type { Database } from "@/db/database";
import { createDatabase, dropDatabase, urlOfDatabase } from "@/db/databases";
import { SYSTEM, type Actor, type Context } from "@/lib/platform/use-case/context";
import type { Day } from "@/lib/terms/calendar";
import { WIRING } from "@/lib/wiring";

export interface TestDatabase {
  readonly db: Database;
  readonly url: string;
  /** A context at noon in Japan on `today`. */
  context(today: Day, actor?: Actor): Context;
}

/** Call at the top of a test file: a migrated, empty database for the file, or for each of its tests. */
export function useDatabase(
  { per, isEmpty }: { per: "file" | "test"; isEmpty?: boolean } = { per: "file" },
): TestDatabase {
  const serverUrl = inject("serverUrl");
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  const url = urlOfDatabase(serverUrl, name);
  // A pool connects only when it is first used, so contexts can be made before the database exists.
  let connection: Connection = connect(url);

  (per === "file" ? beforeAll : beforeEach)(async () => {
    await createDatabase(serverUrl, name, isEmpty ? undefined : inject("template"));
  });
  (per === "file" ? afterAll : afterEach)(async () => {
    await connection.close();
    await dropDatabase(serverUrl, name);
    connection = connect(url);
  });

  return {
    url,
    get db() {
      return connection.db;
    },
    context: (today, actor = SYSTEM) => ({
      db: connection.db,
      actor,
      today,
      wiring: WIRING,
      now: new Date(`${today}T12:00+09:00`),
    }),
  };
}
