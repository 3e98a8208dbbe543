import { connect, type Connection, poolOf, TIMEOUTS } from "@/db/connect";
import type { Database } from "@/db/database";
import { prepareReads } from "@/db/prepare-reads";
import { japaneseClock } from "@/lib/i18n/format";
import type { Actor, Context } from "@/lib/platform/use-case/context";
import type { Wiring } from "@/lib/platform/use-case/wiring";
import type { Day } from "@/lib/terms/calendar";
import { settings } from "./settings";

// On the global object, since Next loads this module once for each of its bundles.
const processWide = globalThis as { denkiConnection?: Connection };

const dayInJapan = (instant: Date): Day => japaneseClock(instant).slice(0, 10);

/** The process's one pool. Web and worker processes are always handed a `DATABASE_URL` by the command that starts them. */
function sharedDatabase(): Database {
  if (!processWide.denkiConnection) {
    const { databaseUrl } = settings();
    if (!databaseUrl) throw new Error("No database was named. Start the portal with `npm start` or `npm run dev`.");
    processWide.denkiConnection = connect(databaseUrl, TIMEOUTS.web);
    poolOf(processWide.denkiConnection.db).on("connect", prepareReads);
  }
  return processWide.denkiConnection.db;
}

/** The one place that reads the clock. `TODAY` fixes only the business date: sessions and links expire in real time. */
export function createContext(actor: Actor, wiring: Wiring, db: Database = sharedDatabase()): Context {
  const now = new Date();
  return { db, actor, wiring, now, today: settings().today ?? dayInJapan(now) };
}
