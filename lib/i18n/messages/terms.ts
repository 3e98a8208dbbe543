import { defineMessages } from "@/lib/i18n/define-messages";
import type { Area, Voltage } from "@/lib/terms/areas";
import type { RateTable } from "@/lib/terms/bill/input";
import type { Article, Unit } from "@/lib/terms/bill/lines";
import type { Meter } from "@/lib/terms/bill/result";
import type { EditionId, Terms } from "@/lib/terms/editions";
import type { BackupCondition, Band, BandScheme, Sizing } from "@/lib/terms/high-voltage/contract";
import type { SizeUnit } from "@/lib/terms/low-voltage/contract";

/** The names of things in the supply terms. */
export const termsMessages = defineMessages((say) => ({
  areas: {
    hokkaido: say("北海道", "Hokkaido"),
    tohoku: say("東北", "Tohoku"),
    tokyo: say("東京", "Tokyo"),
    chubu: say("中部", "Chubu"),
    hokuriku: say("北陸", "Hokuriku"),
    kansai: say("関西", "Kansai"),
    chugoku: say("中国", "Chugoku"),
    shikoku: say("四国", "Shikoku"),
    kyushu: say("九州", "Kyushu"),
  } satisfies Record<Area, string>,
  voltages: {
    low: say("低圧", "Low voltage"),
    high: say("高圧", "High voltage"),
    "extra-high": say("特別高圧", "Extra-high voltage"),
  } satisfies Record<Voltage, string>,
  sizings: {
    negotiated: say("協議制", "Negotiated"),
    "actual-demand": say("実量制", "Actual demand"),
  } satisfies Record<Sizing, string>,
  bandSchemes: {
    flat: say("単一料金", "Flat"),
    seasonal: say("季節別", "Seasonal"),
    peak: say("季節別時間帯別（ピーク）", "Time of use, with peak hours"),
    heavy: say("季節別時間帯別（重負荷）", "Time of use, with heavy-load hours"),
    holiday: say("平日・休日別", "Weekday and holiday"),
  } satisfies Record<BandScheme, string>,
  bands: {
    all: say("全時間", "All hours"),
    summer: say("夏季", "Summer"),
    other: say("その他季", "Other seasons"),
    peak: say("ピーク時間", "Peak"),
    daySummer: say("昼間時間・夏季", "Daytime, summer"),
    dayOther: say("昼間時間・その他季", "Daytime, other seasons"),
    night: say("夜間時間", "Night"),
    heavy: say("重負荷時間", "Heavy load"),
    day: say("昼間時間", "Daytime"),
    weekdaySummer: say("平日・夏季", "Weekday, summer"),
    weekdayOther: say("平日・その他季", "Weekday, other seasons"),
    holidaySummer: say("休日・夏季", "Holiday, summer"),
    holidayOther: say("休日・その他季", "Holiday, other seasons"),
  } satisfies Record<Band, string>,
  supplies: {
    main: say("常時供給電力", "Main supply"),
    reserve: say("予備電力", "Reserve supply"),
    backup: say("自家発補給電力", "Backup supply"),
  } satisfies Record<Meter, string>,
  backupConditions: {
    scheduled: say("定期検査・補修", "Inspection or repair"),
    unscheduled: say("事故など", "Unscheduled"),
  } satisfies Record<BackupCondition, string>,
  sizeUnits: {
    A: say("契約電流", "Contract current"),
    kVA: say("契約容量", "Contract capacity"),
    kW: say("契約電力", "Contract power"),
  } satisfies Record<SizeUnit, string>,
  units: {
    kW: "kW",
    kWh: "kWh",
    kVA: "kVA",
    "10A": "10 A",
    yen: say("円", "yen"),
    copy: say("通", "copy"),
    item: say("式", "item"),
  } satisfies Record<Unit, string>,
  rateTables: {
    fuelPrices: say("燃料の貿易統計価格", "Fuel import prices"),
    areaPriceMeans: say("JEPXエリアプライスの月平均", "Monthly mean of the JEPX area price"),
    capacityUnits: say("容量拠出金相当額単価", "Capacity unit price"),
    adjustmentUnits: say("毎月の調整単価", "Monthly adjustment unit price"),
    surchargeUnits: say("再エネ賦課金単価", "Renewable surcharge unit price"),
    reliefUnits: say("国の支援による値引き単価", "Government relief unit price"),
  } satisfies Record<RateTable, string>,
  terms: {
    "high-voltage": say("電気需給約款（高圧・特別高圧）", "Supply terms for high and extra-high voltage"),
    "low-voltage": say("電気需給約款（低圧・取次）", "Supply terms for low voltage, sold as an agent"),
  } satisfies Record<Terms, string>,
  editions: {
    "high-voltage-before-2025": say("2025年5月24日までの版", "Edition in force until 24 May 2025"),
    "high-voltage-2025": say("2025年5月25日実施", "Edition of 25 May 2025"),
    "low-voltage-2023": say("2023年9月1日実施", "Edition of 1 Sep 2023"),
  } satisfies Record<EditionId, string>,
  article(article: Article): string {
    const [place, first, second, third] = article.split(".");
    const bracket = (number?: string): string => (number ? `(${number})` : "");
    switch (place) {
      case "art":
        return say(
          `約款第${first}条${second ? `第${second}項` : ""}${bracket(third)}`,
          `Art. ${first}${second ? `.${second}` : ""}${bracket(third)}`,
        );
      case "sec":
        return say(`約款${first}${bracket(second)}`, `§${first}${bracket(second)}`);
      case "app":
        return say(`約款別表${first}`, `Appendix ${first}`);
      case "byHand":
        return say("個別の調整", "An individual adjustment");
      case "contract":
        return say("ご契約の定め", "Agreed in the contract");
      case "supp":
        return say(`約款附則${first}`, `Supplementary provision ${first}`);
      default:
        return say("国の料金支援（約款外）", "Government scheme, outside the terms");
    }
  },
}));
