import type { EnergyPrices, Extra, ExtraKind } from "@/db/schema/low-voltage";
import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day } from "@/lib/terms/calendar";
import type { SizeUnit, TimeBand } from "@/lib/terms/low-voltage/contract";

type Prices = { basicUnit: string; energy: EnergyPrices; unitTable: string | null };

/** Low-voltage menus, their prices, add-ons and options. */
export const menuMessages = defineMessages((say, f) => {
  const per = (unit: SizeUnit): string => (unit === "A" ? "10 A" : unit);
  const perKwh = (unit: string): string => `${f.yen(unit)}/kWh`;
  const bandDays = { weekday: say("平日", "Weekdays"), holiday: say("土日祝日", "Weekends and holidays") };
  const seasons = { summer: say("夏季", "Summer"), other: say("その他季", "Other seasons") };

  function tierName(above: number | undefined, upTo: number | undefined): string {
    if (!above) return upTo ? say(`${f.kwh(upTo)}まで`, `Up to ${f.kwh(upTo)}`) : say("電力量料金", "Energy charge");
    if (!upTo) return say(`${f.kwh(above)}を超える分`, `Above ${f.kwh(above)}`);
    return say(`${f.kwh(above)}超 ${f.kwh(upTo)}まで`, `${f.number(above)} to ${f.kwh(upTo)}`);
  }

  function bandName({ name, from, to, days, season }: TimeBand): string {
    const hours = from !== undefined && to !== undefined && `${f.clock(from)}${say("～", "–")}${f.clock(to)}`;
    const limits = [season && seasons[season], days && bandDays[days], hours].filter(
      (each) => typeof each === "string",
    );
    const when = limits.length ? f.list(limits) : say("上記以外", "all other hours");
    return say(`${name}（${when}）`, `${name} (${when})`);
  }

  const priceFacts = (
    sizeUnit: SizeUnit,
    { basicUnit, energy, unitTable }: Prices,
  ): [label: string, value: string][] => [
    [say("基本料金", "Basic charge"), `${f.yen(basicUnit)}/${per(sizeUnit)}`],
    ...(energy.tiers ?? []).map(({ upTo, unit }, at, all): [string, string] => [
      tierName(all[at - 1]?.upTo, upTo),
      perKwh(unit),
    ]),
    ...(energy.timeBands ?? []).map((band): [string, string] => [bandName(band), perKwh(band.unit)]),
    ...(unitTable
      ? [[say("調整単価の単価表", "Table of the monthly adjustment"), unitTable] satisfies [string, string]]
      : []),
  ];

  return {
    lead: say(
      "低圧の約款は料金をメニューに委ねています。ここで定めた内容が、低圧のすべての請求書に使われます。",
      "The low-voltage terms leave prices to menus. What you define here prices every low-voltage bill.",
    ),
    menus: say("電気料金メニュー", "Menus"),
    menu: say("電気料金メニュー", "Menu"),
    noMenus: say("メニューはまだありません", "No menus yet"),
    addMenu: say("メニューを追加", "Add a menu"),
    createMenu: say("メニューを登録する", "Create the menu"),
    menuCreated: say("メニューを登録しました。", "The menu is created."),
    importContracts: say("低圧の契約を取り込む", "Import low-voltage contracts"),
    name: say("名称", "Name"),
    description: say("お客さま向けの説明", "Description for customers"),
    sizeUnit: say("基本料金の単位", "Basic charge"),
    sizeUnits: {
      A: say("10 Aあたり", "Per 10 A"),
      kVA: say("1 kVAあたり", "Per kVA"),
      kW: say("1 kWあたり", "Per kW"),
    } satisfies Record<SizeUnit, string>,
    contracts: say("契約数", "Contracts"),
    open: say("受付中", "Open"),
    closed: say("新規受付終了", "Closed"),
    isClosed: say("新規の受付を終了する", "Close it to new applications"),
    closedHint: say("ご契約中のお客さまは、そのままご利用になれます。", "Contracts that have it keep it."),
    close: say("受付を終了", "Close to new contracts"),
    reopen: say("受付を再開", "Reopen"),
    about: say("メニューの設定", "About this menu"),

    prices: say("料金単価（税込）", "Prices, with tax"),
    priceFacts,
    pricesFrom: (day: Day) =>
      say(`${f.day(day)}以降の計量日から`, `From the first metering day on or after ${f.day(day)}`),
    changeAhead: (day: Day) => say(`${f.day(day)}に改定予定`, `Changes on ${f.day(day)}`),
    priceStates: { past: say("適用終了", "Past"), current: say("適用中", "In force"), ahead: say("予定", "Upcoming") },
    fromDay: say("効力発生日", "Takes effect on"),
    firstDayHint: say(
      "最初に請求する期間の初日か、それより前の日。",
      "No later than the first day that you will bill under it.",
    ),
    basicUnit: say("基本料金単価", "Basic unit price"),
    yen: say("円", "yen"),
    yenPerKwh: say("円/kWh", "yen/kWh"),
    scheme: say("電力量料金の決め方", "Energy prices"),
    schemes: { tiers: say("段階別", "In tiers"), timeBands: say("時間帯別", "By time band") },
    schemeHints: {
      tiers: say(
        "使う段階だけ入力します。最後の段階の上限は空欄にしてください。",
        "Fill in only the tiers that you need, and leave the last one's limit blank.",
      ),
      timeBands: say(
        "上から順に、最初に当てはまる時間帯の単価を使います。最後の時間帯は残りのすべての時間なので、条件を空欄にしてください。夏季は7～9月です。",
        "A half hour takes the first band that fits. The last band covers all other hours, so leave its conditions blank. Summer is July to September.",
      ),
    },
    tierUnit: (tier: number) => say(`第${tier}段階の単価`, `Tier ${tier} price`),
    tierLimit: (tier: number) => say(`第${tier}段階の上限`, `Tier ${tier} limit`),
    band: (band: number) => say(`時間帯${band}`, `Band ${band}`),
    bandUnit: say("単価", "Price"),
    bandFrom: say("開始", "From"),
    bandTo: say("終了", "To"),
    days: say("曜日", "Days"),
    bandDays,
    season: say("季節", "Season"),
    seasons,
    unlimited: say("指定なし", "Any"),

    revise: say("料金を改定・訂正する", "Change or correct the prices"),
    reviseLead: say(
      "新しい単価は、効力発生日以降に各契約が最初に迎える計量日から適用します（約款4）。登録済みの効力発生日を入力すると、その単価の訂正になります。",
      "New prices start on each contract's first metering day from the day they take effect (§4). Give the date of existing prices to correct those.",
    ),
    reasonHint: say("お客さまへのお知らせに載ります。", "Customers read this in their notice."),
    announce: say("登録してお知らせする", "Save and announce"),
    announceQuestion: (contracts: number) =>
      say(
        `単価を登録し、このメニューの契約${f.number(contracts)}件にお知らせします。よろしいですか。`,
        `Save these prices and tell the menu's ${f.number(contracts)} contracts?`,
      ),
    announced: (contracts: number, isCorrection: boolean) =>
      say(
        `単価を登録し、${f.number(contracts)}件の契約にお知らせしました。`,
        `The prices are saved, and ${f.number(contracts)} contracts were told.`,
      ) +
      (isCorrection
        ? say(
            "発行済みの請求書は変わりません。必要なら訂正請求書を発行してください。",
            " Issued bills do not change: correct them where needed.",
          )
        : ""),
    withdraw: say("改定を取りやめる", "Withdraw this change"),
    withdrawQuestion: say(
      "改定を取りやめ、お客さまにお知らせします。よろしいですか。",
      "Withdraw this change and tell the customers?",
    ),
    withdrawn: say("改定を取りやめました。", "The change is withdrawn."),
    approversOnly: say(
      "メニューと料金の登録は、承認者または管理者が行います。",
      "Approvers and administrators define menus and prices.",
    ),
    noticeTitle: (site: string, menu: string) =>
      say(`${site}：「${menu}」の料金改定のお知らせ`, `${site}: new prices for “${menu}”`),
    noticeBody: (startsOn: Day, reason: string, facts: readonly [string, string][]) =>
      [
        say(
          `${f.day(startsOn)}のご使用分から、次の単価（税込）を適用します。`,
          `These prices, with tax, apply to your use from ${f.day(startsOn)}.`,
        ),
        reason,
        ...facts.map(([label, value]) => `${label}: ${value}`),
      ].join("\n"),
    withdrawnTitle: (site: string, menu: string) =>
      say(`${site}：「${menu}」の料金改定の取りやめ`, `${site}: the price change for “${menu}” is withdrawn`),
    withdrawnBody: (startsOn: Day) =>
      say(
        `${f.day(startsOn)}からとお知らせしていた料金改定は、行いません。`,
        `The change that we announced for ${f.day(startsOn)} will not take place.`,
      ),

    adjustments: say("低圧の調整単価（燃料費等調整）", "Low-voltage adjustment unit price"),
    adjustmentsLead: say(
      "請求月ごとに、すべてのメニューへ適用します。値引きになる月はマイナスで入力します。",
      "One unit price for each bill month, for all menus. Enter a discount as a negative figure.",
    ),
    noAdjustments: say("調整単価はまだありません", "No unit prices yet"),
    adjustmentUnit: say("調整単価", "Unit price"),
    saveAdjustment: say("調整単価を登録する", "Save the unit price"),
    adjustmentSaved: (bills: number) =>
      say("調整単価を登録しました。", "The unit price is saved.") +
      (bills > 0
        ? say(
            `発行済みの請求書${f.number(bills)}件は変わりません。訂正をご検討ください。`,
            ` ${f.number(bills)} issued ${bills === 1 ? "bill" : "bills"} used the old one and may need correcting.`,
          )
        : ""),
    allAdjustments: say("すべての月を見る", "See all months"),

    extras: say("付帯メニューとオプション", "Add-ons and options"),
    extrasLead: say(
      "金額は登録後に変更できません。変えるときは受付を終了し、新しく登録します。",
      "An amount never changes. To change one, close it and define another.",
    ),
    noExtras: say("付帯メニューとオプションはありません", "No add-ons or options"),
    addExtra: say("付帯メニュー・オプションを追加", "Add an add-on or option"),
    extraKind: say("種類", "Kind"),
    extraKinds: {
      percentOff: say("付帯メニュー（定率割引）", "Add-on: percentage off"),
      yenOff: say("付帯メニュー（定額割引）", "Add-on: fixed discount"),
      option: say("オプション（月額料金）", "Option: monthly fee"),
    } satisfies Record<ExtraKind, string>,
    extraAmount: say("割引率または月額", "Rate or monthly amount"),
    extraAmountUnit: say("% または 円（税込）", "% or yen, with tax"),
    needsGas: say("ガスとの合算払いの月だけ適用する", "Only in months paid together with gas"),
    extraTerms({ kind, amount, needsGas }: Pick<Extra, "kind" | "amount" | "needsGas">): string {
      const terms = {
        percentOff: say(`基本料金と電力量料金の${amount}%引き`, `${amount}% off the basic and energy charges`),
        yenOff: say(`毎月${f.yen(amount)}引き`, `${f.yen(amount)} off each month`),
        option: say(`月額${f.yen(amount)}`, `${f.yen(amount)} a month`),
      };
      return terms[kind] + (needsGas ? say("（合算払いの月）", ", when paid with gas") : "");
    },

    agency: say("取次先の小売電気事業者", "The retailer you act for"),
    agencyLead: say(
      "低圧は取次として販売します。この事業者の名称と登録番号を請求書に記載します。",
      "You sell low voltage as an agent. Each bill names this retailer and its licence number.",
    ),
    agencyName: say("小売電気事業者の名称", "Retailer's name"),
    licenceNumber: say("小売電気事業者の登録番号", "Retail licence number"),
    notLicence: say("A0123のように、Aと4桁の数字で入力してください。", "Enter A and four digits, as in A0123."),
    noAgency: say(
      "取次先の小売電気事業者が未登録です。管理者が「低圧メニュー」で登録してください。",
      "The retailer that you act for is not named. An administrator enters it under Low-voltage menus.",
    ),

    noPricesOn: (menu: string, day: Day) =>
      say(`「${menu}」には${f.day(day)}の単価がありません。`, `“${menu}” has no prices for ${f.day(day)}.`),
    nameTaken: say("同じ名称がすでにあります。別の名称にしてください。", "That name is taken. Choose another."),
    limitNeeded: say("前の段階より大きい上限を入力してください。", "Give a limit above that of the tier before."),
    lastHasNoLimit: say("最後の段階の上限は空欄にしてください。", "Leave the last tier's limit blank."),
    twoBandsNeeded: say("時間帯は2つ以上入力してください。", "Give at least two bands."),
    bandNeedsLimit: say("時刻、曜日、季節のいずれかを指定してください。", "Give this band hours, days or a season."),
    bandNeedsHours: say("開始と終了の両方を、別の時刻で指定してください。", "Give both a start and a different end."),
    lastBandIsRest: say("最後の時間帯の条件は空欄にしてください。", "Leave the last band's conditions blank."),
    mustBeAhead: say(
      "改定は事前にお知らせするため、明日以降の日にしてください。",
      "A change is announced ahead, so choose a day after today.",
    ),
    samePrices: say("その日に適用される単価と同じ内容です。", "These are the prices that already apply on that day."),
    cannotWithdraw: say(
      "効力が発生した単価と最初の単価は、取りやめられません。",
      "Prices that have taken effect, and a menu's first prices, cannot be withdrawn.",
    ),

    auditMenu: (name: string) => say(`メニュー「${name}」を保存`, `Saved the menu “${name}”`),
    auditPrices: (name: string, day: Day) =>
      say(`メニュー「${name}」の${f.day(day)}からの単価を登録`, `Saved the prices of “${name}” from ${f.day(day)}`),
    auditWithdrawn: (name: string, day: Day) =>
      say(`メニュー「${name}」の${f.day(day)}の改定を取りやめ`, `Withdrew the change to “${name}” of ${f.day(day)}`),
    auditExtra: (name: string) =>
      say(`付帯メニュー・オプション「${name}」を保存`, `Saved the add-on or option “${name}”`),
    auditAgency: say("取次先の小売電気事業者を保存", "Saved the retailer acted for"),
    status: say("状態", "Status"),
  };
});
