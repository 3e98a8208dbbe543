// The month's run at two sizes, each on a fresh database with a fresh worker. Arguments: the two numbers of sites.
import { appPath } from "@/db/app-root";
import type { Measured } from "./support/checkouts";
import { billByWorker, withRetailer } from "./support/month-run";
import { rounded } from "./support/report";

const measureMonthRun = (sites: number): Promise<Measured & { sites: number }> =>
  withRetailer(sites, async (server) => ({ sites, ...(await billByWorker({ folder: appPath(), server }, sites)) }));

export async function run([fewer = "10000", more = String(10 * Number(fewer))]: string[]): Promise<object> {
  const small = await measureMonthRun(Number(fewer));
  const large = await measureMonthRun(Number(more));
  return {
    small,
    large,
    memoryRatio: rounded(large.peakMb / small.peakMb),
    ratio: rounded(large.seconds / small.seconds),
  };
}
