// Users who never pause: each asks for the next page the moment that the last has arrived.
import { DEMO_PASSWORD } from "@/lib/platform/accounts/demo-accounts";
import { percentile, rounded } from "./report";
import { signIn, timePage, usualPages } from "./web";

export const USERS = 10;
const ROUNDS = { warmUp: 2, counted: 5 };
const ROUND_MS = 6000;

type Timing = { page: string; ms: number };
/** Opens the user's next page. */
type User = () => Promise<Timing>;

export interface Served {
  perSecond: number;
  p95Ms: number;
  p95MsByPage: Record<string, number>;
}

export async function signInCrowd(origin: string, emailOf: (index: number) => string): Promise<User[]> {
  const users: User[] = [];
  for (let index = 0; index < USERS; index++) {
    const cookie = await signIn(origin, emailOf(index), DEMO_PASSWORD);
    const pages = Object.entries(await usualPages(origin, cookie));
    let step = index * (pages.length + 1);
    users.push(async () => {
      const [page, paths] = pages[++step % pages.length]!;
      return { page, ms: await timePage(origin + paths[Math.floor(step / pages.length) % paths.length], cookie) };
    });
  }
  return users;
}

async function round(users: readonly User[]): Promise<{ timings: Timing[]; ms: number }> {
  const [start, timings] = [performance.now(), [] as Timing[]];
  await Promise.all(
    users.map(async (next) => {
      while (performance.now() < start + ROUND_MS) timings.push(await next());
    }),
  );
  return { timings, ms: performance.now() - start };
}

function summarise(rounds: Awaited<ReturnType<typeof round>>[]): Served {
  const timings = rounds.flatMap((each) => each.timings);
  const p95 = (page?: string): number =>
    percentile(
      timings.filter((each) => !page || each.page === page).map(({ ms }) => ms),
      95,
    );
  const pages = [...new Set(timings.map(({ page }) => page))].sort();
  return {
    perSecond: rounded((1000 * timings.length) / rounds.reduce((total, { ms }) => total + ms, 0)),
    p95Ms: p95(),
    p95MsByPage: Object.fromEntries(pages.map((page) => [page, p95(page)])),
  };
}

/** In turns, so that other load on the machine falls on all crowds alike. */
export async function serveInTurns(crowds: readonly User[][]): Promise<Served[]> {
  const measured = crowds.map(() => [] as Awaited<ReturnType<typeof round>>[]);
  for (let number = -ROUNDS.warmUp; number < ROUNDS.counted; number++) {
    for (const [side, users] of crowds.entries()) {
      const result = await round(users);
      if (number >= 0) measured[side]!.push(result);
    }
  }
  return measured.map(summarise);
}
