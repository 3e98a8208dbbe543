import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day, Month } from "@/lib/terms/calendar";
import type { BackupCondition, BackupSupply, ReserveSupply } from "@/lib/terms/high-voltage/contract";
import { exact } from "@/lib/terms/money";
import { termsMessages } from "./terms";

type Facts = [label: string, value: string][];

/** Reserve supply and backup for own generation. */
export const standbyMessages = defineMessages((say, format, locale) => {
  const { supplies, backupConditions } = termsMessages[locale];
  const time = (clock: string): string => `${format.day(clock.slice(0, 10))} ${clock.slice(11)}`;
  const per = (price: string, unit: string): string => `${format.yen(price)}/${unit}`;
  const names = {
    kw: say("契約電力", "Contract power"),
    basicUnit: say("基本料金単価", "Basic unit price"),
    idlePercent: say("不使用月係数", "Share charged in a month of no use"),
    energyUnit: (condition: BackupCondition) =>
      say(
        `電力量料金単価（${backupConditions[condition]}）`,
        `Energy price: ${backupConditions[condition].toLowerCase()}`,
      ),
    meter: say("計量", "Metering"),
    lossCorrection: say("損失率による修正（3%）", "Loss correction (3%)"),
  };
  const meters = {
    own: say("専用の計量器", "Its own meter"),
    main: say("常時供給電力と同一計量", "On the main meter"),
  };
  const reserveFacts = (terms: ReserveSupply): Facts => [
    [names.kw, terms.kw ? format.kw(terms.kw) : say("常時供給電力と同じ", "Same as the main supply")],
    [names.basicUnit, per(terms.basicUnit, "kW")],
    [say("電力量料金単価", "Energy prices"), say("常時供給電力と同じ", "Same as the main supply")],
    [names.lossCorrection, terms.lossCorrection ? say("あり", "Yes") : say("なし", "No")],
  ];
  const backupFacts = (terms: BackupSupply): Facts => [
    [names.kw, format.kw(terms.kw)],
    [names.basicUnit, per(terms.basicUnit, "kW")],
    [names.energyUnit("scheduled"), per(terms.energyUnits.scheduled, "kWh")],
    [names.energyUnit("unscheduled"), per(terms.energyUnits.unscheduled, "kWh")],
    [names.idlePercent, `${exact(terms.idleFactor).times(100).toFixed()}%`],
    [names.meter, terms.ownMeter ? meters.own : meters.main],
  ];
  return {
    ...names,
    meters,
    title: say("予備電力・自家発補給電力", "Reserve and backup supply"),
    reserve: supplies.reserve,
    backup: supplies.backup,
    facts: (terms: ReserveSupply | BackupSupply) => ("idleFactor" in terms ? backupFacts(terms) : reserveFacts(terms)),
    none: say(
      "予備電力・自家発補給電力の契約はありません。",
      "This contract has no reserve or backup supply at present.",
    ),
    manage: say("設定・使用の通知", "Set up and notify"),
    staffLead: say(
      "専用の計量器の30分値は、「データ取込」の「30分電力量」で計量器を選んで取り込みます。",
      "For a reserve or backup meter, import its half-hour readings under Imports and choose that meter in the options.",
    ),
    billedHint: (until: Day) =>
      say(
        `${format.day(until)}までは請求済みです。それ以前の通知を変えたときは、「請求の訂正」で反映してください。`,
        `Use up to ${format.day(until)} has been billed. After changing an earlier notice, correct the bill.`,
      ),
    notSetUp: say("設定されていません", "Not set up"),
    fromDay: say("適用開始日", "From"),
    fromDayHint: say(
      "供給開始日か計量日。同じ日で入力すると置き換えます。",
      "The supply start or a metering day. The same day again replaces the row.",
    ),
    terms: say("内容", "Terms"),
    ended: say("終了", "Ended"),
    setReserve: say("予備電力を設定・変更する", "Set up or change reserve supply"),
    setBackup: say("自家発補給電力を設定・変更する", "Set up or change backup supply"),
    endSupply: (supply: string) => say(`${supply}を終了する`, `End ${supply.toLowerCase()}`),
    endFrom: say("契約のない最初の日", "First day without it"),
    reserveKwHint: say("空欄なら常時供給電力の契約電力と同じです。", "If blank, the same as the main contract power."),
    otherVoltage: say(
      "常時供給電力と電圧が異なる（3%の損失率で修正）",
      "Its voltage differs from the main supply's (corrected by 3%)",
    ),
    yenPerKw: say("円/kW", "yen/kW"),
    yenPerKwh: say("円/kWh", "yen/kWh"),
    needsRequest: say(
      "使用が1年に満たない電力の減少・廃止には精算金がかかります。申込み「予備電力・自家発補給電力の変更・廃止」で手続きしてください。入力の誤りは、同じ適用開始日で入力し直せます。",
      "Power that is given up within its first year is settled, so use the request “Change or end a reserve or backup”. To mend an entry, enter it again with the same start date.",
    ),
    billMonthBefore: (month: Month) =>
      say(
        `自家発補給電力の使用が前の期間から続いています。先に${format.billMonth(month)}を請求してください。`,
        `A window of backup use runs on from the period before. Bill ${format.billMonth(month)} first.`,
      ),
    onlyExtraHigh: say(
      "この修正は、特別高圧の契約だけが対象です。",
      "This correction is only for an extra-high-voltage contract.",
    ),
    supplyFrom: (kind: "reserve" | "backup", fromDay: Day) =>
      say(`${supplies[kind]}（${format.day(fromDay)}から）`, `${supplies[kind]} (from ${format.day(fromDay)})`),

    noticesTitle: say("自家発補給電力のご通知", "Backup supply notices"),
    noticesLead: say(
      "発電設備の検査や事故で自家発補給電力をお使いになる時間と、年度の定期検査の予定をお知らせください。",
      "Tell us when you use backup supply because a generator is inspected or has failed, and your inspection plan for the year.",
    ),
    toNotices: say("使用・定期検査を通知する", "Notify use or inspections"),
    windows: say("使用の通知", "Notified use"),
    windowsLead: say(
      "通知のない時間のご使用は、常時供給電力として計算します（専用の計量器では「事故など」の単価）。",
      "Use outside these times is billed as main supply, or on its own meter at the unscheduled price.",
    ),
    noWindows: say("使用の通知はありません", "No use has been notified"),
    notifyUse: say("使用を通知する", "Notify use"),
    timeOfUse: say("使用する時間", "Time of use"),
    window: ({ startsAt, endsAt }: { startsAt: string; endsAt: string }) =>
      `${time(startsAt)}${say("～", " – ")}${time(endsAt)}`,
    reference: (serial: number) => `J-${String(serial).padStart(6, "0")}`,
    condition: say("使用の理由", "Reason for use"),
    conditions: backupConditions,
    startDay: say("使用開始日", "Start date"),
    startTime: say("開始時刻", "Start time"),
    endDay: say("使用休止日", "End date"),
    endTime: say("休止時刻", "End time"),
    note: say("メモ", "Note"),
    notifiedOn: say("通知日", "Notified on"),
    changeEnd: say("使用休止の日時を変更する", "Change when the use ends"),
    whichWindow: say("変更する通知", "Notice to change"),
    withdraw: say("取り下げる", "Withdraw"),
    sureToWithdraw: say("この通知を取り下げますか？", "Withdraw this notice?"),
    withdrawn: say("通知を取り下げました。", "The notice is withdrawn."),
    reviewTitle: say("通知内容の確認", "Check your notice"),
    costTitle: say("料金への影響", "What it costs"),
    cost: (terms: BackupSupply, condition: BackupCondition) =>
      say(
        `実際にご使用になった月は、自家発補給電力の基本料金が不使用月の${exact(terms.idleFactor).times(100).toFixed()}%ではなく全額（${format.kw(terms.kw)} × ${format.yen(terms.basicUnit)}、力率で割引・割増）になり、ご使用分は${per(terms.energyUnits[condition], "kWh")}に各調整額を加えて計算します（約款第10条）。`,
        `In a month in which you do use it, the backup basic charge is the full ${format.kw(terms.kw)} × ${format.yen(terms.basicUnit)}, adjusted for power factor, in place of ${exact(terms.idleFactor).times(100).toFixed()}% of it. The energy costs ${per(terms.energyUnits[condition], "kWh")} plus the adjustments (Art. 10).`,
      ),
    send: say("この内容で通知する", "Send this notice"),
    received: say("使用の通知を受け付けました", "We have your notice"),
    next: say(
      "この時間を含む月の請求書に、自家発補給電力の明細が載ります。休止の日時は、請求書の発行まで変更できます。",
      "The bill for that period will show the backup supply line by line. You can change the end until that bill is issued.",
    ),
    inspections: say("定期検査・定期補修の予定", "Inspection plan"),
    inspectionsLead: say(
      "年度の初めにお知らせください。変更は1か月前までです（約款第10条第3項）。実施の前に、使用の通知も必要です。",
      "Give it at the start of each fiscal year; a change needs a month's notice (Art. 10.3). Before the work, notify the use as well.",
    ),
    noInspections: say("予定はありません", "No inspection is planned"),
    planInspection: say("予定を追加する", "Add to the plan"),
    planned: say("予定を受け付けました。", "The inspection is in your plan."),
    inspectionDays: say("実施期間", "Days"),
    days: ({ firstDay, lastDay }: { firstDay: Day; lastDay: Day }) => format.period(firstDay, lastDay),
    firstDay: say("開始日", "First day"),
    lastDay: say("終了日", "Last day"),

    noBackupOn: (day: Day) =>
      say(
        `${format.day(day)}には自家発補給電力の契約がありません。`,
        `The contract has no backup supply on ${format.day(day)}.`,
      ),
    endAfterStart: say("終わりは、始まりより後にしてください。", "The end must come after the start."),
    overlaps: (other: string) =>
      say(`通知済みの期間（${other}）と重なっています。`, `This overlaps one already notified: ${other}.`),
    alreadyBilled: (until: Day) =>
      say(
        `${format.day(until)}までは請求済みです。それ以前のご使用は、当社へお問い合わせください。`,
        `Use up to ${format.day(until)} has been billed. Contact us about anything earlier.`,
      ),
    scheduledInAdvance: say(
      "定期検査・補修は事前の通知が必要です。今日以降の日付にしてください。",
      "An inspection or repair must be notified in advance. Use today or a later day.",
    ),
    alreadyStarted: say(
      "使用開始後は取り下げられません。休止の日時を変更するか、当社へお問い合わせください。",
      "This use has begun and cannot be withdrawn. Change its end, or contact us.",
    ),
    alreadyWithdrawn: say("この通知は取り下げ済みです。", "This notice has been withdrawn."),
    shortNotice: (earliest: Day) =>
      say(
        `予定を追加・変更できるのは、${format.day(earliest)}以降に始まるものです。それより前は当社へご相談ください。`,
        `The plan can be changed only for work that starts on or after ${format.day(earliest)}. Contact us about anything sooner.`,
      ),
    auditWindow: (contractNumber: string) =>
      say(
        `契約 ${contractNumber} の自家発補給電力の使用通知を更新`,
        `Changed the notified backup use of contract ${contractNumber}`,
      ),
    auditInspection: (contractNumber: string) =>
      say(`契約 ${contractNumber} の定期検査の予定を更新`, `Changed the inspection plan of contract ${contractNumber}`),
  };
});
