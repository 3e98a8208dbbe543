import { defineMessages } from "@/lib/i18n/define-messages";
import type { Month } from "@/lib/terms/calendar";
import type { Cause } from "@/lib/terms/insight/difference";

interface CauseName {
  label: string;
  inSentence: string;
}

/** Why a bill differs from an earlier one. */
export const differenceMessages = defineMessages((say, f) => {
  const cause = (japanese: string, english: string, inSentence = `the ${english.toLowerCase()}`): CauseName => ({
    label: say(japanese, english),
    inSentence: say(japanese, inSentence),
  });
  return {
    title: say("ご請求額が変わった理由", "Why did it change?"),
    compareWith: say("比べる請求", "Compare with"),
    against: { month: say("前月と比べる", "Last month"), year: say("前年同月と比べる", "A year before") },
    noBill: (month: Month) =>
      say(
        `このご使用場所には${f.billMonth(month)}の請求書がないため、比べられません。`,
        `This site has no bill for ${f.month(month)} to compare with.`,
      ),
    causes: {
      use: cause("使用電力量", "Energy used"),
      bandMix: cause("ご使用の季節・時間帯", "Season and time of use"),
      days: cause("基本料金の日割り", "Part period"),
      contractPower: cause("契約電力・契約容量", "Contract power or size"),
      powerFactor: cause("力率", "Power factor"),
      noUse: cause("使用のない月の基本料金半額", "Half basic charge in a month of no use"),
      unitPrices: cause("ご契約の単価", "Contract’s unit prices"),
      fuel: cause("燃料費調整の単価", "Fuel adjustment price"),
      market: cause("電源調整費の単価", "Market adjustment price"),
      capacity: cause("容量拠出金相当額の単価", "Capacity charge price"),
      adjustment: cause("調整単価", "Monthly adjustment price"),
      spot: cause("市場連動の平均単価", "Mean market-linked price"),
      relief: cause("国の支援による値引き", "Government relief"),
      surcharge: cause("再エネ賦課金の単価", "Renewable surcharge price"),
      excess: cause("契約超過金", "Excess charge"),
      standby: cause("予備電力・自家発補給電力の基本料金", "Reserve and backup basic charges"),
      discounts: cause("割引", "Discounts", "discounts"),
      fees: cause("毎月の手数料", "Monthly fees", "monthly fees"),
      oneOff: cause("一時的な料金", "One-off items", "one-off items"),
      installments: cause("分割請求", "Installments", "installments"),
      gas: cause("合算払いのガス料金", "Gas collected with the bill"),
    } satisfies Record<Cause, CauseName>,
    perKwh: (yen: string) => `${f.yen(yen)}/kWh`,
    days: (count: string) => say(`${count}日間`, count === "1" ? "1 day" : `${count} days`),
    same: (month: Month, isCharges: boolean) =>
      isCharges
        ? say(`料金は${f.billMonth(month)}と同じです。`, `The charges are the same as for ${f.month(month)}.`)
        : say(`ご請求額は${f.billMonth(month)}と同じです。`, `The amount due is the same as for ${f.month(month)}.`),
    timing: (yen: number, totalYen: number) => {
      const [moved, size] = [f.yen(Math.abs(yen)), f.yen(Math.abs(totalYen))];
      return say(
        `これとは別に、分割請求でお支払いの時期がずれる分が${moved}の${yen > 0 ? "増加" : "減少"}となり、ご請求額は${size}${totalYen < 0 ? "減り" : "増え"}ました。分割請求で、お支払いの総額は変わりません。`,
        ` Apart from that, installments ${yen > 0 ? "add" : "take off"} ${moved}, so the amount due is ${size} ${totalYen < 0 ? "lower" : "higher"}. They change when you pay, and not how much.`,
      );
    },
    chargesDifference: say("料金の差額", "Difference in the charges"),
    timingRow: say("分割請求によるお支払い時期のずれ", "Moved between months by installments"),
    moved: (
      month: Month,
      yen: number,
      isCharges: boolean,
      largest?: { name: string; change?: string; yen: number },
    ) => {
      const [size, part] = [f.yen(Math.abs(yen)), f.yen(Math.abs(largest?.yen ?? 0))];
      const [verb, adjective] = yen > 0 ? ["増え", "higher"] : ["減り", "lower"];
      const opening = say(
        `${isCharges ? "料金" : "ご請求額"}は${f.billMonth(month)}より${size}${verb}`,
        `${isCharges ? "The charges are" : "This bill is"} ${size} ${adjective} than ${isCharges ? "those" : "that"} for ${f.month(month)}`,
      );
      if (!largest) return say(`${opening}ました。`, `${opening}.`);
      const { name, change } = largest;
      return say(
        `${opening}、最大の要因は${name}${change ? `（${change}）` : ""}による${part}の${yen > 0 ? "増加" : "減少"}です。`,
        `${opening}, and the largest cause is ${name}${change ? ` (${change})` : ""}, which ${yen > 0 ? "added" : "took off"} ${part}.`,
      );
    },
    parts: say("差額の内訳", "Parts of the difference"),
    amountOf: (month: Month) => say(`${f.billMonth(month)}のご請求額`, `Amount due, ${f.month(month)}`),
    rounding: say("端数処理", "Rounding"),
    difference: say("差額", "Difference"),
    method: say(
      "使用電力量の増減は、比べる月の単価（各調整額と再エネ賦課金を含む）で計算しています。各単価の影響は「単価の差 × 今回の使用電力量」です。",
      "The change in energy used is valued at the earlier bill’s prices, adjustments and surcharge included. Each price’s part is its change × this bill’s kWh.",
    ),
    marketApart: say(
      "明細では1行の電源調整費と容量拠出金相当額を、ここでは分けています。",
      "The market adjustment and the capacity charge, which share a line on the bill, are kept apart here.",
    ),
    seeUsage: say("この期間のご使用状況", "Usage in this period"),
  };
});
