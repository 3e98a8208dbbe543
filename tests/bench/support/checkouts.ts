// Measures the commands of this checkout, and in turns with them those of the one that BESIDE names.
import assert from "node:assert/strict";
import { appPath } from "@/db/app-root";
import { settle } from "../../support/clone-customers";
import {
  type Finished,
  type RunningCommand,
  runningFirst,
  type Settings,
  sourcesIn,
  startCommand,
} from "../../support/command";
import { type ScratchServer, startScratchServer } from "../../support/scratch-server";
import { copyData } from "./copy-data";
import { watchPostgresMemory } from "./postgres-memory";
import { median, rounded, say } from "./report";

/** A checkout with a PostgreSQL to itself. */
export interface Installation {
  folder: string;
  server: ScratchServer;
}

export interface Measured {
  seconds: number;
  /** Of our process, on all its threads, from its start. */
  cpuSeconds: number;
  /** The peak resident memory of our process. */
  peakMb: number;
  postgresPeakMb?: number;
}

const PRINT_USAGE = `process.on('exit', () => console.log('usage', JSON.stringify(process.resourceUsage())))`;

export const startIn = ({ folder, server }: Installation, args: string[], settings: Settings = {}): RunningCommand =>
  startCommand(args, { DATABASE_URL: server.url, ...runningFirst(PRINT_USAGE), ...settings }, sourcesIn(folder));

/** Times `work`, which is over when the command has ended or may be stopped. */
export async function measure(
  { server }: Installation,
  command: RunningCommand,
  work: () => Promise<unknown> = () => command.finished,
): Promise<Measured> {
  const stopWatching = watchPostgresMemory(server.dataDir);
  const start = performance.now();
  let seconds: number, postgresPeakMb: number | undefined, finished: Finished;
  try {
    await work();
  } finally {
    seconds = rounded((performance.now() - start) / 1000);
    postgresPeakMb = stopWatching();
    finished = await command.stop();
  }
  assert.equal(finished.code, 0, finished.stderr);
  const usage = JSON.parse(finished.stdout.match(/(?<=^usage ).*/gm)!.at(-1)!) as NodeJS.ResourceUsage;
  const cpuSeconds = rounded((usage.userCPUTime + usage.systemCPUTime) / 1e6);
  return { seconds, cpuSeconds, peakMb: usage.maxRSS >> 10, postgresPeakMb };
}

/** Every server here has the product's own settings, and so syncs each commit to disk. */
export async function withServer<Result>(work: (server: ScratchServer) => Promise<Result>): Promise<Result> {
  const server = await startScratchServer({ isDurable: true });
  try {
    return await work(server);
  } finally {
    await server.remove();
  }
}

type Turn<Step extends string> = (installation: Installation) => Promise<Record<Step, Measured>>;

function takeTurn<Step extends string>(folder: string, sourceUrl: string, turn: Turn<Step>): ReturnType<Turn<Step>> {
  return withServer(async (server) => {
    // Any command migrates the database, and gets the checkout's commands built.
    const { code, stderr } = await startIn({ folder, server }, ["verify"]).finished;
    assert.equal(code, 0, stderr);
    await copyData(sourceUrl, server.url);
    await settle(server.url);
    const measured = await turn({ folder, server });
    say(`${folder}: ${JSON.stringify(measured)}`);
    return measured;
  });
}

export interface Compared extends Measured {
  beside?: Measured;
  /** How many times as fast as the other checkout. */
  besideRatio?: number;
}

const summarize = (turns: readonly Measured[]): Measured => ({
  seconds: median(turns.map((turn) => turn.seconds)),
  cpuSeconds: median(turns.map((turn) => turn.cpuSeconds)),
  peakMb: Math.max(...turns.map((turn) => turn.peakMb)),
  postgresPeakMb: Math.max(...turns.map((turn) => turn.postgresPeakMb ?? 0)) || undefined,
});

/** Each turn gets a new server with a copy of the source's data. Gives each step's median time and highest memory. */
export async function inTurns<Step extends string>(
  sourceUrl: string,
  rounds: number,
  turn: Turn<Step>,
): Promise<(step: Step) => Compared> {
  const { BESIDE } = process.env;
  const ours: Record<Step, Measured>[] = [];
  const theirs: Record<Step, Measured>[] = [];
  for (let round = 0; round < rounds; round++) {
    ours.push(await takeTurn(appPath(), sourceUrl, turn));
    if (BESIDE) theirs.push(await takeTurn(BESIDE, sourceUrl, turn));
  }
  return (step) => {
    const own = summarize(ours.map((steps) => steps[step]));
    if (!BESIDE) return own;
    const beside = summarize(theirs.map((steps) => steps[step]));
    return { ...own, beside, besideRatio: rounded(beside.seconds / own.seconds) };
  };
}
