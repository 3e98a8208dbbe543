import type { DemandWarning } from "@/db/schema/warnings";
import { defineMessages } from "@/lib/i18n/define-messages";

/** Warnings of high demand. */
export const warningMessages = defineMessages((say, f) => {
  const setting = (percent: number | null | undefined): string => {
    if (percent === undefined) return say("共通の設定に従う", "As for all sites");
    return percent === null
      ? say("通知しない", "No warnings")
      : say(`契約電力の${percent}%を超えたら通知`, `Above ${percent}% of contract power`);
  };
  return {
    settingsTitle: say("通知の設定", "When to warn you"),
    lead: say(
      "届いた30分値の需要電力が、契約電力の一定割合を超えたときに、お知らせとメールでご連絡します（計量期間ごとに1回）。値は後日届くため、リアルタイムの警報ではありません。",
      "We send a notice and an email, once per metering period, when demand in newly received readings passes a share of your contract power. Readings arrive later, so this is not a live alarm.",
    ),
    sharedSetting: say("すべてのご使用場所に共通の設定", "Setting for all sites"),
    siteSetting: say("このご使用場所の設定", "Setting for this site"),
    threshold: say("通知の条件", "Warning level"),
    setting,
    modes: { on: say("通知する", "Warn me"), off: setting(null) },
    shared: (percent: number | null) =>
      `${setting(undefined)}${say(`（${setting(percent)}）`, ` (${setting(percent)})`)}`,
    percent: say("契約電力に対する割合", "Share of contract power"),
    percentHint: (min: number, max: number) =>
      say(`${min}～${max}。「通知する」の場合に使います。`, `From ${min} to ${max}. Used with “Warn me”.`),
    percentNeeded: say("通知する割合を入力してください。", "Enter the share at which to warn you."),
    onlyAdministrators: say(
      "この設定は、対象のご使用場所を管理する貴社の管理者が変更できます。",
      "An administrator of these sites at your company can change this.",
    ),
    notWatched: say(
      "デマンド通知は、供給中の高圧・特別高圧のご契約が対象です",
      "Warnings are for running contracts at high or extra-high voltage",
    ),
    perSite: say("ご使用場所を選ぶと、個別に設定できます。", "Choose a site to give it a level of its own."),
    ownSetting: say("個別の設定", "Set for this site"),
    changed: (site: string) =>
      say(`デマンド通知の設定を変更しました（${site}）`, `Changed the demand warning: ${site}`),

    history: say("これまでの通知", "Warnings so far"),
    none: say("通知はまだありません", "No warnings yet"),
    when: say("日時", "When"),
    recent: say("需要電力が通知の条件を超えました", "Demand passed your warning level"),
    figures: (demandKw: number, contractKw: number) =>
      say(`${f.kw(demandKw)}（契約電力 ${f.kw(contractKw)}）`, `${f.kw(demandKw)} of ${f.kw(contractKw)}`),
    seeAll: (count: number) => say(`通知を見る（${count}件）`, `See warnings (${count})`),

    noticeTitle: (site: string, percent: number) =>
      say(
        `${site}の需要電力が契約電力の${percent}%を超えました`,
        `Demand at ${site} passed ${percent}% of contract power`,
      ),
    reached: ({ day, halfHour, demandKw, contractKw }: DemandWarning) =>
      say(
        `${f.day(day)} ${f.halfHour(halfHour)}の需要電力は${f.kw(demandKw)}でした（契約電力 ${f.kw(contractKw)}）。`,
        `Demand was ${f.kw(demandKw)} on ${f.day(day)}, ${f.halfHour(halfHour)}. The contract power is ${f.kw(contractKw)}.`,
      ),
    consequence: say(
      "契約電力を超えると、協議制では契約超過金がかかり、実量制では契約電力がその値まで上がります。",
      "Above the contract power, a negotiated contract pays an excess charge, and an actual-demand contract’s power rises to match.",
    ),
    includesBackup: say(
      "この値には、同じ計量器で計量する自家発補給電力の使用分を含みます。",
      "This figure includes any backup supply used through the same meter.",
    ),
    oncePerPeriod: say(
      "この計量期間中は、さらに上がっても再度のお知らせはしません。",
      "We will not warn you again in this metering period, even if demand rises further.",
    ),
  };
});
