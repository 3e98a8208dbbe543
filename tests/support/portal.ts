import { randomUUID } from "node:crypto";
import { connect, type Connection } from "@/db/connect";
import { createDatabase, dropDatabase, urlOfDatabase } from "@/db/databases";
import { freePort } from "@/db/embedded/processes";
import { DEMO_DATABASE } from "@/lib/platform/runtime/open-database";
import { SYSTEM, type Context } from "@/lib/platform/use-case/context";
import type { Day } from "@/lib/terms/calendar";
import { WIRING } from "@/lib/wiring";
import { BUILT, runCommand, startCommand, type Finished, type RunningCommand, type Settings } from "./command";

const DEMO_TODAY = "2026-12-20";

export interface PortalOptions {
  data: "demo" | "empty";
  today?: Day;
  /** More settings, such as `SMTP_URL`. As a function, it is called just before the portal starts. */
  settings?: Settings | (() => Promise<Settings>);
}

/** Fills the demo on first use in a run. Later callers wait for that, then find it there. */
async function demoTemplate(): Promise<string> {
  if (process.env.E2E_DEMO_TEMPLATE) return process.env.E2E_DEMO_TEMPLATE;
  // No such database exists, so this fails if the demo ever heeds DATABASE_URL.
  const DATABASE_URL = urlOfDatabase(process.env.E2E_SERVER_URL ?? "", "real_data");
  const settings = { DATA_DIR: process.env.E2E_DATA_DIR ?? "", DATABASE_URL, TODAY: DEMO_TODAY };
  const { code, stderr } = await runCommand(["demo", "--fill-only"], settings, BUILT);
  if (code !== 0) throw new Error(`The demo could not be filled:\n${stderr}`);
  return DEMO_DATABASE;
}

/** The built portal, web server and worker, on a database and port of its own. */
export class Portal {
  url = "";
  private readonly name = `e2e_${randomUUID().replaceAll("-", "")}`;
  private settings: Settings = {};
  private connection?: Connection;
  private server?: RunningCommand;

  constructor(private readonly options: PortalOptions) {}

  private get serverUrl(): string {
    return process.env.E2E_SERVER_URL ?? "";
  }

  get databaseUrl(): string {
    return urlOfDatabase(this.serverUrl, this.name);
  }

  /** The system on the portal's database and date, for arranging data through use cases. */
  get context(): Context {
    this.connection ??= connect(this.databaseUrl);
    return {
      db: this.connection.db,
      actor: SYSTEM,
      today: this.settings.TODAY ?? DEMO_TODAY,
      wiring: WIRING,
      now: new Date(),
    };
  }

  /** All that `serve` has printed since it last started: the set-up link, then the logs. */
  get output(): string {
    return `${this.server?.output.stdout ?? ""}${this.server?.output.stderr ?? ""}`;
  }

  async start(): Promise<void> {
    const { data, today = DEMO_TODAY, settings } = this.options;
    await createDatabase(this.serverUrl, this.name, data === "demo" ? await demoTemplate() : undefined);
    const port = String(await freePort());
    this.url = `http://localhost:${port}`;
    const more = typeof settings === "function" ? await settings() : settings;
    // One browser cannot keep two web processes busy, and each takes seconds to start.
    await this.restart({ WEB_PROCESSES: "1", PORT: port, DATABASE_URL: this.databaseUrl, TODAY: today, ...more });
  }

  /** Sessions outlast a restart. */
  async restart(changes: Settings = {}): Promise<void> {
    await this.server?.stop();
    this.settings = { ...this.settings, ...changes };
    this.server = startCommand(["serve"], this.settings, BUILT);
    await this.server.untilPrinted(/is running at/);
  }

  /** The worker then runs that day's daily jobs. */
  setToday(day: Day): Promise<void> {
    return this.restart({ TODAY: day });
  }

  /** A command, such as `verify`, on the portal's database. */
  run(...args: string[]): Promise<Finished> {
    return runCommand(args, this.settings, BUILT);
  }

  async stop(): Promise<void> {
    await this.server?.stop();
    await this.connection?.close();
    await dropDatabase(this.serverUrl, this.name);
  }
}
