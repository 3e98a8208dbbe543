// A month's bills, from stored readings to committed bills, ledger entries and notices, against the peer's pricing alone.
// Arguments: the number of sites and of worker processes.
import { measureMonthRun } from "./support/month-run";
import { generateYear, priceYearWithPeer, siteMonthsPerSecond, toHourlyKwh, type Tariff } from "./support/peer";
import { rounded } from "./support/report";

/** Its best round, so that a disturbance cannot flatter the ratio. */
function peerPerSecond(tariff: Tariff): number {
  const hourlyKwh = toHourlyKwh(generateYear(0));
  const prices = { basicYen: 906_180, perKwhYen: Array<number>(12).fill(5.43) };
  const rounds = [1, 2, 3, 4, 5].map(() => siteMonthsPerSecond(() => priceYearWithPeer(tariff, hourlyKwh, prices)));
  return Math.round(Math.max(...rounds));
}

/** `ratio` is against the peer on the time-of-use tariff, as in `rating`; the seasonal one is where it is fastest. */
export async function run([sites = "10000", workers = "1"]: string[]): Promise<object> {
  const peer = { peak: peerPerSecond("peak"), seasonal: peerPerSecond("seasonal") };
  const measured = await measureMonthRun(Number(sites), Number(workers));
  return {
    ...measured,
    workers: Number(workers),
    peerPerSecond: peer,
    seasonalRatio: rounded(measured.billsPerSecond / peer.seasonal),
    ratio: rounded(measured.billsPerSecond / peer.peak),
  };
}
