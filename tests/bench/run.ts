// A month's bills, from stored readings to committed bills, ledger entries and notices, against the peer's pricing alone.
// Arguments: the number of sites, and of rounds for the worker. The command is timed once.
import { type Compared, inTurns } from "./support/checkouts";
import { billByCommand, billByWorker, withRetailer } from "./support/month-run";
import {
  generateYear,
  priceYearWithPeer,
  siteMonthsPerSecond,
  TARIFFS,
  toHourlyKwh,
  type Tariff,
} from "./support/peer";
import { rounded } from "./support/report";

/** Its best round, so that a disturbance cannot flatter the ratio. */
function peerPerSecond(tariff: Tariff): number {
  const hourlyKwh = toHourlyKwh(generateYear(0));
  const [basicYen, perKwhYen] = [Array<number>(12).fill(906_180), Array<number>(12).fill(5.43)];
  const prices = { area: "tokyo" as const, energyUnits: TARIFFS[tariff], basicYen, perKwhYen };
  const rounds = [1, 2, 3, 4, 5].map(() => siteMonthsPerSecond(() => priceYearWithPeer(tariff, hourlyKwh, prices)));
  return Math.round(Math.max(...rounds));
}

/** `ratio` is against the peer on the time-of-use tariff, as in `rating`; the seasonal one is where it is fastest. */
export async function run([count = "10000", rounds = "3"]: string[]): Promise<object> {
  const sites = Number(count);
  const peer = { peak: peerPerSecond("peak"), seasonal: peerPerSecond("seasonal") };
  return withRetailer(sites, async ({ url }) => {
    async function compare(bill: typeof billByWorker, times: number): Promise<Compared & { billsPerSecond: number }> {
      const resultOf = await inTurns(url, times, async (each) => ({ run: await bill(each, sites) }));
      return { billsPerSecond: Math.round(sites / resultOf("run").seconds), ...resultOf("run") };
    }
    const command = await compare(billByCommand, 1);
    const worker = await compare(billByWorker, Number(rounds));
    return {
      sites,
      command,
      worker,
      peerPerSecond: peer,
      seasonalRatio: rounded(worker.billsPerSecond / peer.seasonal),
      ratio: rounded(worker.billsPerSecond / peer.peak),
    };
  });
}
