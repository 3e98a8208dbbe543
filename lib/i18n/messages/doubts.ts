import { defineMessages } from "@/lib/i18n/define-messages";
import type { Month } from "@/lib/terms/calendar";
import type { Doubt } from "@/lib/terms/insight/doubts";

/** Why a draft is doubted, and what staff can do about it. */
export const doubtMessages = defineMessages((say, f) => ({
  explain(doubt: Doubt): string {
    switch (doubt.kind) {
      case "use":
        return say(
          `1日あたりの使用量が${f.kwh(doubt.kwhPerDay)}です。この場所の通常は${f.kwh(doubt.usual)}前後です。単位（kWとkWh）と小数点をご確認ください。`,
          `Use is ${f.kwh(doubt.kwhPerDay)} a day, where this site usually takes about ${f.kwh(doubt.usual)}. Check the unit (kW or kWh) and the decimal point.`,
        );
      case "noUse":
        return say("稼働中の場所なのに、使用量が0 kWhです。", "A site that should be running shows 0 kWh.");
      case "demand":
        return say(
          `最大需要電力が${f.kw(doubt.kw)}です。これまでの最大（初回は契約電力）は${f.kw(doubt.usual)}です。`,
          `The maximum demand is ${f.kw(doubt.kw)}, against ${f.kw(doubt.usual)} at most so far (or agreed, on a first bill).`,
        );
      case "spike":
        return say(
          `最大需要電力の${f.kw(doubt.kw)}は突出しています。ほかの時間帯は${f.kw(doubt.usual)}程度までです。`,
          `The maximum demand of ${f.kw(doubt.kw)} is a lone spike. The other half hours reach about ${f.kw(doubt.usual)}.`,
        );
      case "repeat":
        return say(
          `30分値が、${doubt.siteName ?? "この場所"}の${f.month(doubt.month)}の値と同じです。`,
          `The half hours repeat those of ${doubt.siteName ?? "this site"} in ${f.month(doubt.month)}.`,
        );
      case "powerFactor":
        return say(
          `力率が${doubt.percent}%です。${doubt.usual ? `前回は${doubt.usual}%でした` : "通常は85〜100%です"}。`,
          `The power factor is ${doubt.percent}%. ${doubt.usual ? `It was ${doubt.usual}% last time` : "It is usually 85% to 100%"}.`,
        );
      case "oversized":
        return say(
          `契約電力は${f.kw(doubt.contractKw)}ですが、最大需要電力は${f.kw(doubt.kw)}です。`,
          `The contract power is ${f.kw(doubt.contractKw)}, but the maximum demand is only ${f.kw(doubt.kw)}.`,
        );
      default: {
        const name = {
          basicUnit: say("基本料金単価", "The basic price per kW"),
          energyUnit: say("電力量料金の平均単価", "The mean energy price per kWh"),
          contractKw: say("契約電力", "The contract power"),
          unitCost: say("1 kWhあたりの調整額と賦課金", "The sum of adjustments and surcharge per kWh"),
        }[doubt.kind];
        const [value, usual] = [doubt.value, doubt.usual].map((each) =>
          doubt.kind === "contractKw" ? f.kw(each) : f.yen(String(each)),
        );
        return doubt.isFirst
          ? say(
              `${name}が${value}です。ほかの契約の水準（${usual}）から離れています。`,
              `${name} is ${value}, far from other contracts' ${usual}.`,
            )
          : say(`${name}が${value}です。前回は${usual}でした。`, `${name} is ${value}. It was ${usual} last time.`);
      }
    }
  },
  why: say("確認が必要な理由", "Why it is doubted"),
  alert: (count: number) =>
    say(
      `${f.number(count)}件の下書きに、通常と異なる点があります。データを直すか、理由を入力して了承するまで発行されません。`,
      `Drafts that look unusual: ${f.number(count)}. They are not issued until you mend the data, or accept the doubt with a reason.`,
    ),
  lead: say(
    "データが誤っていれば、直してから下書きを作り直します。正しければ、理由を入力して了承します。",
    "If the data is wrong, mend it and draft again. If it is right, accept the doubt with a reason.",
  ),
  accept: say("正しいので了承する", "Accept it as right"),
  accepted: (reason: string) => say(`了承済み: ${reason}`, `Accepted: ${reason}`),
  changed: say(
    "下書きの内容が変わりました。ページを再読み込みして、もう一度ご確認ください。",
    "The draft has changed. Reload the page and check it again.",
  ),
  hold: say("この請求書の発行を止める", "Hold this bill back"),
  heldBack: (reason: string) => say(`担当者が発行を止めています: ${reason}`, `Held back by staff: ${reason}`),
  clear: say("この判断を取り消す", "Take this decision back"),
  saved: say("下書きを更新しました。", "The draft is updated."),
  audit: (decision: "accept" | "hold" | "clear", contract: string, month: Month, reason: string) =>
    `${contract} ${f.billMonth(month)}: ${{ accept: say("確認事項を了承", "doubts accepted"), hold: say("発行を停止", "held back"), clear: say("判断を取消", "decision taken back") }[decision]}${reason && ` (${reason})`}`,
  issuedDespite: say("通常と異なる点がありますが発行しました", "Issued although they look unusual"),
}));
