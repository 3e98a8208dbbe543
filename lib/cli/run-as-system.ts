import { connect } from "@/db/connect";
import { migrate } from "@/db/migrate";
import { createContext } from "@/lib/platform/runtime/context";
import { openDatabase, openDemoDatabase } from "@/lib/platform/runtime/open-database";
import { SYSTEM, type Context } from "@/lib/platform/use-case/context";
import { WIRING } from "@/lib/wiring";
import { globalOptions } from "./terminal";

/** Keeps the chosen database up while `work` runs. */
export async function withDatabaseUrl<Result>(work: (url: string) => Promise<Result>): Promise<Result> {
  const { url, release } = await (globalOptions.demo ? openDemoDatabase() : openDatabase());
  try {
    return await work(url);
  } finally {
    await release();
  }
}

export async function runAsSystemOn<Result>(url: string, work: (context: Context) => Promise<Result>): Promise<Result> {
  await migrate(url);
  const { db, close } = connect(url);
  try {
    return await work(createContext(SYSTEM, WIRING, db));
  } finally {
    await close();
  }
}

/** Runs a command's work on the migrated database, whether or not the portal is running. */
export const runAsSystem = <Result>(work: (context: Context) => Promise<Result>): Promise<Result> =>
  withDatabaseUrl((url) => runAsSystemOn(url, work));
