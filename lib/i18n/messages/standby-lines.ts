import { defineMessages } from "@/lib/i18n/define-messages";

/** The lines of reserve and backup supplies. */
export const standbyLineMessages = defineMessages((say, f) => {
  const duration = (minutes: number): string => {
    const [hours, rest] = [f.number(Math.floor(minutes / 60)), minutes % 60];
    return say(`${hours}時間${rest ? `${rest}分` : ""}`, `${hours} h${rest ? ` ${rest} min` : ""}`);
  };
  return {
    reserveBasic: say("予備電力 基本料金", "Reserve supply: basic charge"),
    reserveEnergy: say("予備電力 電力量料金", "Reserve supply: energy charge"),
    reserveRule: say("予備電力の契約電力 × 基本料金単価", "Reserve power × unit price"),
    reserveAlways: say(
      "予備電力の基本料金は、ご使用の有無にかかわらずかかり、力率による割引・割増はありません。",
      "The reserve's basic charge is due whether it is used or not, and the power factor plays no part.",
    ),
    followsMain: say(
      "予備電力の契約電力は、常時供給電力と同じ値です。",
      "The reserve power follows the main contract power.",
    ),
    reserveCorrected: (agreedKw: number, kw: string) =>
      say(
        `常時供給と電圧が異なるため、${f.kw(agreedKw)}を1.03倍し、四捨五入して${f.kw(kw)}としています。`,
        `The reserve has another voltage, so ${f.kw(agreedKw)} is multiplied by 1.03 and rounded to ${f.kw(kw)}.`,
      ),
    mainPrices: say("単価は常時供給電力と同じです。", "The unit price is that of the main supply."),

    backupBasic: say("自家発補給電力 基本料金", "Backup supply: basic charge"),
    backupEnergy: say("自家発補給電力 電力量料金", "Backup supply: energy charge"),
    backupIdleRule: say("契約電力 × 基本料金単価 × 不使用月係数", "Contract power × unit price × idle factor"),
    idleRemark: say("不使用月の料金", "idle charge"),
    states: {
      used: say("この期間は自家発補給電力のご使用がありました。", "The backup supply was used in this period."),
      noUse: say(
        "専用の計量器に使用の記録がないため、不使用月の料金です。",
        "The backup's meter shows no use, so the idle charge applies.",
      ),
      noWindow: say(
        "この期間にかかるご使用の通知がないため、不使用月の料金です。",
        "No notified time of use falls in this period, so the idle charge applies.",
      ),
      withinContract: say(
        "ご使用の通知はありましたが、最大需要電力が判定の基準以下のため、使用しなかったものとして扱います。",
        "Use was notified, but demand did not pass the threshold, so the backup counts as unused.",
      ),
      carriedOver: say(
        "前の期間から続くご使用で、前の期間の使用として扱うため、基本料金は不使用月の料金です。電力量料金はかかります。",
        "This use ran on from the period before and counts with it, so the idle basic charge applies. Its energy is still billed.",
      ),
    },
    test: (demandKw: number, thresholdKw: number) =>
      say(
        `計量器の最大需要電力は${f.kw(demandKw)}、判定の基準（契約電力、実量制では前11か月の最大需要電力）は${f.kw(thresholdKw)}です。`,
        `The meter's maximum demand was ${f.kw(demandKw)}. The threshold is ${f.kw(thresholdKw)}: the contract power, or for actual demand the largest of the 11 months before.`,
      ),
    carryOver: (minutes: number, idleMinutes: number) =>
      say(
        `この期間のご使用${duration(minutes)}は、前の期間に使用しなかった${duration(idleMinutes)}より短い時間です。`,
        `Its ${duration(minutes)} in this period are less than the ${duration(idleMinutes)} without backup in the period before.`,
      ),
    above: (kwh: string) =>
      say(
        `通知された時間内の30分ごとに、${f.kwh(kwh)}（常時供給の契約電力の2分の1）を超えた分を自家発補給電力とし、残りを常時供給としています。`,
        `In each half hour of the notified times, use above ${f.kwh(kwh)} (half the main contract power) is backup, and the rest is main supply.`,
      ),
    ownMeter: say(
      "専用の計量器の値です。通知された時間外のご使用には、事故などの単価を適用します。",
      "Read from the backup's own meter. Use outside the notified times takes the unscheduled price.",
    ),
    windows: say("通知されたご使用時間", "Notified times of use"),
    windowHead: [say("開始", "From"), say("終了", "To")],
  };
});
