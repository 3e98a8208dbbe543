import { drizzle } from "drizzle-orm/node-postgres";
import pg from "pg";
import type { Database } from "./database";

export interface Connection {
  db: Database;
  close(): Promise<void>;
}

const POOL_SIZE = 12;

export type Timeouts = Required<Pick<pg.PoolConfig, "statement_timeout" | "lock_timeout">>;

/** In milliseconds. Without them, one stuck lock would take up every connection of every process. */
export const TIMEOUTS = {
  web: { statement_timeout: 60_000, lock_timeout: 20_000 },
  // One import may wait for the whole of another.
  work: { statement_timeout: 1_800_000, lock_timeout: 900_000 },
} satisfies Record<string, Timeouts>;

// Keepalives let the server free the locks of a machine that vanished. JIT only slows queries as short as ours.
const SESSION_OPTIONS =
  "-c timezone=UTC -c datestyle=ISO -c jit=off -c tcp_keepalives_idle=20 -c tcp_keepalives_interval=5";

// A day is not an instant: as a Date it would shift with the machine's time zone.
pg.types.setTypeParser(pg.types.builtins.DATE, (text) => text);

const clientConfig = (url: string): pg.ClientConfig => ({
  connectionString: url,
  options: SESSION_OPTIONS,
  keepAlive: true,
  connectionTimeoutMillis: 30_000,
});

// A lost connection fails its query, which is where it is reported. Unheard, the event would end the process.
const ignoreLostConnection = (): void => undefined;

export const databaseOn = (client: pg.Pool | pg.PoolClient | pg.Client): Database =>
  drizzle({ client, casing: "snake_case" });

/** Drizzle 0.45 never gives back a connection whose BEGIN failed, so transactions take and return their own. */
function databaseOnPool(pool: pg.Pool): Database {
  const db = databaseOn(pool);
  const sessions = new WeakMap<pg.PoolClient, Database>();
  db.transaction = async (work, config) => {
    const client = await pool.connect();
    const session = sessions.get(client) ?? databaseOn(client);
    sessions.set(client, session);
    try {
      const result = await session.transaction(work, config);
      client.release();
      return result;
    } catch (error) {
      // Only a connection that answers, and is out of its transaction, is fit for the next caller.
      const isFit = await client.query("select").then(
        () => client.getTransactionStatus() === "I",
        () => false,
      );
      client.release(!isFit);
      throw error;
    }
  };
  return db;
}

export function connect(url: string, timeouts: Timeouts = TIMEOUTS.work): Connection {
  const pool = new pg.Pool({ ...clientConfig(url), ...timeouts, max: POOL_SIZE });
  pool.on("error", ignoreLostConnection);
  pool.on("connect", (client) => client.on("error", ignoreLostConnection));
  return { db: databaseOnPool(pool), close: () => pool.end() };
}

/** The pool behind a database, for work that needs one session to itself. */
export function poolOf(db: Database): pg.Pool {
  const client = "$client" in db ? db.$client : undefined;
  if (!(client instanceof pg.Pool)) throw new Error("This cannot be done inside a transaction");
  return client;
}

export async function openClient(url: string): Promise<pg.Client> {
  const client = new pg.Client(clientConfig(url));
  client.on("error", ignoreLostConnection);
  await client.connect();
  return client;
}

export async function withClient<Result>(url: string, work: (client: pg.Client) => Promise<Result>): Promise<Result> {
  const client = await openClient(url);
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}
