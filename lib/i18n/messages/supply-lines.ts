import { defineMessages } from "@/lib/i18n/define-messages";
import type { Peak, Proration } from "@/lib/terms/bill/lines";
import type { Month } from "@/lib/terms/calendar";
import type { Band, BandScheme } from "@/lib/terms/high-voltage/contract";

/** The basic, energy and discount lines of a main supply under the high-voltage terms. */
export const supplyLineMessages = defineMessages((say, f) => ({
  basic: say("基本料金", "Basic charge"),
  basicRule: say(
    "契約電力 × 基本料金単価 × (185 − 力率) ÷ 100",
    "Contract power × unit price × (185 − power factor) ÷ 100",
  ),
  idleRule: say("契約電力 × 基本料金単価 × 0.5", "Contract power × unit price × 0.5"),
  prorated: (rule: string) => rule + say(" × 供給日数 ÷ 計量期間の日数", " × days supplied ÷ days in the period"),
  idle: say(
    "この期間は電気のご使用がまったくなかったため、基本料金は半額です。力率による割引・割増はありません。",
    "No electricity at all was used in this period, so the basic charge is halved and the power factor plays no part.",
  ),
  negotiated: (kw: string) =>
    say(`契約電力${f.kw(kw)}は、協議により定めた値です。`, `The contract power of ${f.kw(kw)} is the agreed value.`),
  minimum: say(
    "対象期間の最大需要電力が1 kWに満たないため、契約電力は最低値の1 kWです。",
    "Demand stayed under 1 kW in all the months that count, so the contract power is the minimum of 1 kW.",
  ),
  agreedReduction: (kw: string, since: Month) =>
    say(
      `契約電力${f.kw(kw)}は、設備の減少にともない協議で定めた値です。${f.billMonth(since)}から12か月間、最大需要電力がこれを超えないかぎり適用します。`,
      `The contract power of ${f.kw(kw)} was agreed when your equipment was reduced. It holds for 12 bills from ${f.billMonth(since)}, unless demand passes it.`,
    ),
  byDemand: (kw: string, month: Month, since: Month) =>
    say(
      `契約電力${f.kw(kw)}は、${f.billMonth(month)}の最大需要電力です。${f.billMonth(since)}からこの請求までで最も大きい値です。`,
      `The contract power of ${f.kw(kw)} is the maximum demand of the ${f.billMonth(month)} bill, the largest from ${f.billMonth(since)} up to this bill.`,
    ),
  newSupply: say(
    "供給開始から2年間は、直近12か月ではなく供給開始までさかのぼって比べます。",
    "In the first two years of supply the comparison goes back to the supply start, not just twelve months.",
  ),
  peak({ day, halfHour, kwh, demandKw, lossCorrection, lessBackupKw }: Peak): string {
    const when = `${f.day(day)} ${f.halfHour(halfHour)}`;
    const working =
      `${f.kwh(kwh)} × 2` +
      (lossCorrection ? say(" × 損失補正1.03", " × 1.03 for losses") : "") +
      (lessBackupKw ? say(` − 自家発補給電力${f.kw(lessBackupKw)}`, ` − ${f.kw(lessBackupKw)} of backup supply`) : "");
    return say(
      `この期間の最大需要電力は${f.kw(demandKw)}で、${when}に記録されました（30分間の使用量${working}、小数点以下四捨五入）。`,
      `This period's maximum demand was ${f.kw(demandKw)}, on ${when} (that half hour's ${working}, rounded).`,
    );
  },
  powerFactor(percent: number): string {
    const by = Math.abs(percent - 85);
    if (by === 0)
      return say(
        "力率は基準どおりの85%で、割引・割増はありません。",
        "The power factor was the standard 85%, which changes nothing.",
      );
    return say(
      `力率は${percent}%で、基準の85%を${percent > 85 ? `上回るため${by}%割引` : `下回るため${by}%割増`}になります。`,
      `The power factor was ${percent}%, ${percent > 85 ? `above the standard 85%, which takes ${by}% off` : `below the standard 85%, which adds ${by}%`}.`,
    );
  },
  powerFactorRemark(percent: number): string {
    const by = Math.abs(percent - 85);
    const effect = percent > 85 ? say(`で${by}%割引`, `: ${by}% off`) : say(`で${by}%割増`, `: ${by}% added`);
    return say(`力率${percent}%`, `power factor ${percent}%`) + (by ? effect : "");
  },
  idleRemark: say("不使用のため半額", "halved for no use"),
  excessRemark: say("単価の1.5倍", "1.5 times the price"),
  proratedRemark: ({ days, of }: Proration) => say(`日割り${days}/${of}日`, `${days} of ${of} days`),
  proration: ({ days, of }: Proration) =>
    say(
      `計量期間${of}日のうち供給した${days}日分を日割りしています（初日と最終日を含みます）。`,
      `Supply covered ${days} of the period's ${of} days, counting its first and last, so the charge is prorated.`,
    ),

  energy: say("電力量料金", "Energy charge"),
  energyRule: say("使用電力量 × 電力量料金単価", "Energy used × unit price"),
  rounded: (exactKwh: string, kwh: string) =>
    say(
      `30分ごとの使用量の合計は${f.kwh(exactKwh)}で、小数点以下を四捨五入して${f.kwh(kwh)}としています。`,
      `The half hours add up to ${f.kwh(exactKwh)}, which rounds to ${f.kwh(kwh)}.`,
    ),
  lossCorrected: say(
    "電圧の違いによる損失を補正するため、30分ごとの計量値を1.03倍しています。",
    "Each half hour was first multiplied by 1.03, for the loss between the two voltages.",
  ),
  bandHours(band: Band, scheme: BandScheme): string | undefined {
    const summer = say("夏季（7月1日～9月30日）", "summer (1 July to 30 September)");
    const other = say("その他季（10月1日～6月30日）", "the other seasons (1 October to 30 June)");
    const hours: Record<Band, string | undefined> = {
      all: undefined,
      summer: say(`${summer}の終日`, `all hours in ${summer}`),
      other: say(`${other}の終日`, `all hours in ${other}`),
      peak: say(`${summer}の平日13:00～16:00`, `13:00–16:00 on working days in ${summer}`),
      daySummer: say(
        `${summer}の平日8:00～13:00と16:00～22:00`,
        `8:00–13:00 and 16:00–22:00 on working days in ${summer}`,
      ),
      dayOther: say(`${other}の平日8:00～22:00`, `8:00–22:00 on working days in ${other}`),
      night: say("平日の22:00～翌8:00と、休日等の終日", "22:00–8:00 on working days, and all of a holiday"),
      heavy: say(`${summer}の平日10:00～17:00`, `10:00–17:00 on working days in ${summer}`),
      day: say("平日8:00～22:00のうち重負荷時間以外", "8:00–22:00 on working days, outside heavy-load hours"),
      weekdaySummer: say(`${summer}の平日の終日`, `all of a working day in ${summer}`),
      weekdayOther: say(`${other}の平日の終日`, `all of a working day in ${other}`),
      holidaySummer: say(`${summer}の休日等の終日`, `all of a holiday in ${summer}`),
      holidayOther: say(`${other}の休日等の終日`, `all of a holiday in ${other}`),
    };
    if (!hours[band]) return undefined;
    const covers = say(`対象は、${hours[band]}です。`, `This band covers ${hours[band]}.`);
    if (scheme === "seasonal") return covers;
    const saturday =
      scheme === "holiday"
        ? say("土曜日は、ご契約に定めがある場合に限り休日です。", "Saturday is one only if your contract says so.")
        : say("土曜日は平日です。", "Saturday is a working day.");
    return say(
      `${covers}休日等は日曜日、国民の祝日と送配電事業者が定める日で、${saturday}`,
      `${covers} Holidays are Sundays, national holidays and the grid operator's own days. ${saturday}`,
    );
  },

  excess: say("契約超過金", "Excess charge"),
  excessRule: say(
    "超過した電力 × 基本料金単価 × (185 − 力率) ÷ 100 × 1.5",
    "Excess power × basic unit price × (185 − power factor) ÷ 100 × 1.5",
  ),
  exceeded: (demandKw: number, contractKw: number) =>
    say(
      `最大需要電力${f.kw(demandKw)}が、契約電力${f.kw(contractKw)}を${f.kw(demandKw - contractKw)}超えました。`,
      `The maximum demand of ${f.kw(demandKw)} passed the contract power of ${f.kw(contractKw)} by ${f.kw(demandKw - contractKw)}.`,
    ),

  curtailment: say("制限・中止割引", "Curtailment discount"),
  curtailmentRule: say("対象の基本料金 × 割引率", "Basic charges concerned × discount rate"),
  curtailedDays: (days: number, percent: string, kw: number) =>
    say(
      `送配電事業者が延べ${days}日、供給を制限または中止しました。契約電力（自家発補給電力を含めて${f.kw(kw)}）が500 kW未満のため、1日につき4%、あわせて${percent}%を割り引きます（上限100%）。`,
      `The grid operator limited or stopped supply on ${days} ${days === 1 ? "day" : "days"}. Contract power, with any backup supply, is ${f.kw(kw)}. Under 500 kW the discount is 4% a day, up to 100%: here ${percent}%.`,
    ),
  curtailedHours: (hours: number, percent: string, kw: number) =>
    say(
      `送配電事業者が延べ${hours}時間、供給を制限または中止しました。契約電力（自家発補給電力を含めて${f.kw(kw)}）が500 kW以上のため、1時間につき0.2%、あわせて${percent}%を割り引きます（上限100%）。`,
      `The grid operator limited or stopped supply for ${hours} ${hours === 1 ? "hour" : "hours"}. Contract power, with any backup supply, is ${f.kw(kw)}. From 500 kW the discount is 0.2% an hour, up to 100%: here ${percent}%.`,
    ),
  curtailedEarlier: (month: Month) =>
    say(
      `${f.billMonth(month)}の制限・中止に対する割引で、その月の基本料金をもとにしています。`,
      `This concerns the ${f.billMonth(month)} bill, and is taken on that bill's basic charges.`,
    ),
}));
