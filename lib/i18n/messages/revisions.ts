import { defineMessages } from "@/lib/i18n/define-messages";
import type { SkipReason } from "@/lib/service/revisions/plan-revision";
import type { Day } from "@/lib/terms/calendar";
import type { BackupCondition } from "@/lib/terms/high-voltage/contract";
import { termsMessages } from "./terms";

/** Price revisions of high-voltage contracts. */
export const revisionMessages = defineMessages((say, f, locale) => ({
  lead: say(
    "高圧・特別高圧の新しい料金単価を、事前にお客さまへ通知します。適用開始日の15日前までに不同意の申出がなければ、同意したものとして適用します。",
    "Give high-voltage customers notice of new prices. They apply unless a customer refuses by 15 days before they start.",
  ),
  announce: say("料金改定を通知する", "Announce a revision"),
  none: say("料金改定はまだありません", "No prices have been revised yet"),
  titleOf: (startsOn: Day) => say(`${f.day(startsOn)}以降の料金改定`, `Revision from ${f.day(startsOn)}`),
  announcedOn: say("通知日", "Announced on"),
  announcedBy: say("通知した担当者", "Announced by"),
  contracts: say("対象の契約", "Contracts"),
  count: (count: number) => say(`${f.number(count)}件`, f.number(count)),
  states: {
    ahead: say("適用前", "Upcoming"),
    started: say("適用開始", "Started"),
    withdrawn: say("取消し", "Withdrawn"),
  },

  what: say("改定の内容", "The revision"),
  groupLead: say(
    "対象の各契約の単価を、同じ額だけ増減します。1つの契約の単価を個別に決めるには、その契約の画面から進んでください。",
    "Each contract's own prices move by the same amount. To set one contract's prices outright, start from that contract's page.",
  ),
  startsOn: say("適用開始日", "New prices from"),
  startsOnHint: (first: Day) =>
    say(
      `各契約の、この日以降の最初の計量日から適用します。最も早くて${f.day(first)}です。`,
      `They start on each contract's first metering day from this date, ${f.day(first)} at the earliest.`,
    ),
  numbers: say("契約番号・お客さま番号", "Contract or customer numbers"),
  numbersHint: say(
    "空白かカンマで区切ります。空欄なら、条件に合うすべての契約です。",
    "Separate them with spaces or commas. Blank takes every contract that matches.",
  ),
  basicChange: say("基本料金単価の増減", "Change in the basic price"),
  energyChange: say(
    "電力量料金単価の増減（常時供給・予備電力）",
    "Change in every energy price of the main and reserve supply",
  ),
  reserveBasicChange: say("予備電力の基本料金単価の増減", "Change in the reserve supply's basic price"),
  backupBasicChange: say("自家発補給電力の基本料金単価の増減", "Change in the backup supply's basic price"),
  backupEnergyChange: say("自家発補給電力の電力量料金単価の増減", "Change in the backup supply's energy prices"),
  standbyBasic: (kind: "reserve" | "backup") =>
    say(
      `${termsMessages[locale].supplies[kind]}の基本料金単価`,
      `${termsMessages[locale].supplies[kind]}, basic price`,
    ),
  backupEnergy(condition: BackupCondition) {
    const { supplies, backupConditions } = termsMessages[locale];
    return say(
      `${supplies.backup}の電力量料金単価（${backupConditions[condition]}）`,
      `${supplies.backup}, energy price (${backupConditions[condition].toLowerCase()})`,
    );
  },
  changeHint: say("税込。値下げはマイナスで入力します。", "With tax. A minus sign lowers it."),
  now: (unit: string) => say(`改定前は${f.yen(unit)}`, `Now ${f.yen(unit)}`),
  preview: say("対象と単価を確認する", "Review the new prices"),
  reaches: (count: number) =>
    say(
      `${f.number(count)}件の契約に通知します`,
      `It reaches ${f.number(count)} ${count === 1 ? "contract" : "contracts"}`,
    ),
  firstOnly: (count: number) => say(`先頭の${count}件を表示しています。`, `The first ${count} are shown.`),
  refuseBy: say("不同意の期限", "Refuse by"),
  prices: say("単価", "Prices"),
  priceChange: (label: string, from: string, to: string, unit: string) =>
    say(`${label}：${from} → ${to}/${unit}`, `${label}: ${from} → ${to}/${unit}`),
  schemeHint: say(
    "区分を変える場合は、選んで一度「確認」すると、その区分の単価欄が表示されます。",
    "To change the scheme, choose it and preview once: the fields for its prices then appear.",
  ),
  schemeChange: (from: string, to: string) => say(`電力量料金の区分: ${from} → ${to}`, `Time bands: ${from} → ${to}`),
  priceKept: (label: string, price: string, unit: string) =>
    say(`${label}：${price}/${unit}（変更なし）`, `${label}: ${price}/${unit}, unchanged`),
  skipped: (count: number) => say(`対象外の契約（${f.number(count)}件）`, `Left out (${f.number(count)})`),
  skipReasons: {
    "not-supplied": say("適用開始日までに供給が始まりません", "Its supply does not start before that date"),
    ending: say(
      "適用開始日より前に終了します。終了を取り消すと、その時点で通知します",
      "It ends before that date. If the end is taken back, it is given notice then",
    ),
    "later-prices": say("適用開始日以降の単価が登録済みです", "It already has prices from that date or later"),
    unchanged: say("単価が変わりません", "Its prices would not change"),
    negative: say("単価がマイナスになります", "A price would fall below zero"),
  } satisfies Record<SkipReason, string>,
  reason: say("改定の理由", "Reason for the revision"),
  reasonHint: say(
    "新旧の単価とあわせて、お客さまに通知します。",
    "Customers are told this, with the old and new prices.",
  ),
  reasonInEnglish: say("改定の理由（英語）", "The reason in English"),
  send: say("通知する", "Announce it"),
  sure: (count: number) =>
    say(
      `${f.number(count)}件の契約に、料金改定を通知します。よろしいですか。`,
      `Announce the new prices to ${f.number(count)} ${count === 1 ? "contract" : "contracts"}?`,
    ),
  announced: (count: number) =>
    say(
      `${f.number(count)}件の契約に通知しました。`,
      `Announced to ${f.number(count)} ${count === 1 ? "contract" : "contracts"}.`,
    ),
  refused: say("不同意の申出あり", "Refused"),
  withdraw: say("改定を取り消す", "Withdraw the revision"),
  withdrawSure: say(
    "この改定を取り消し、対象のお客さまにお知らせします。よろしいですか。",
    "Withdraw this revision, and tell the customers?",
  ),
  withdrawn: say("改定を取り消しました。", "The revision has been withdrawn."),

  startRange: (first: Day, last: Day) =>
    say(
      `お客さまが15日前までに不同意を申し出られるよう、${f.day(first)}から${f.day(last)}までの日付にしてください。`,
      `Customers must be able to refuse 15 days ahead. Enter a day from ${f.day(first)} to ${f.day(last)}.`,
    ),
  noChange: say("いずれかの単価の増減を入力してください。", "Enter a change in at least one price."),
  unknownNumbers: (numbers: string[]) =>
    say(
      `条件に合う供給中の高圧契約がない番号があります：${f.list(numbers)}`,
      `No running high-voltage contract matches: ${f.list(numbers)}.`,
    ),
  reachesNobody: say("この条件で単価が変わる契約はありません。", "No contract's prices would change."),
  countChanged: say(
    "確認した後に対象の契約が変わりました。画面を再読み込みしてください。",
    "The contracts concerned have changed since you saw them. Reload the page.",
  ),
  billsToCorrect: say(
    "改定後の料金で発行した請求書は、訂正してお知らせします。",
    "We will correct any bill that was issued at the new prices, and tell you.",
  ),
  hasRefusal: (number: string) =>
    say(
      `この改定への不同意の申出（${number}）があるため、取り消せません。`,
      `Request ${number} refuses this revision, so it cannot be withdrawn.`,
    ),
  hasLaterPrices: (day: Day) =>
    say(
      `${f.day(day)}からの単価が、この改定を前提にしています。先にそちらを取り消してください。`,
      `The prices from ${f.day(day)} build on this revision. Withdraw those first.`,
    ),
  auditAnnounce: (startsOn: Day, count: number) =>
    say(
      `${f.day(startsOn)}以降の料金改定を${f.number(count)}件の契約に通知`,
      `Announced new prices from ${f.day(startsOn)} (contracts: ${f.number(count)})`,
    ),
  auditWithdraw: (startsOn: Day) =>
    say(`${f.day(startsOn)}以降の料金改定を取消し`, `Withdrew the price revision from ${f.day(startsOn)}`),

  aheadTitle: (fromDay: Day, site: string) =>
    say(`${f.day(fromDay)}から料金単価が変わります（${site}）`, `Your prices change on ${f.day(fromDay)} (${site})`),
  aheadBody: (fromDay: Day, refuseBy: Day) =>
    say(
      `新しい単価（税込）は${f.day(fromDay)}のご使用分から適用します。同意されない場合は、${f.day(refuseBy)}までにご契約のページからお申し出ください。適用の前日で、手数料なしにご契約が終了します。お申し出がなければ、同意いただいたものとします。`,
      `The new prices, with tax, apply to use from ${f.day(fromDay)}. If you do not accept them, tell us from the contract's page by ${f.day(refuseBy)}: the contract then ends the day before they start, with no fee. If we hear nothing, we take them as accepted.`,
    ),
  afterTitle: (site: string) => say(`料金単価を改定しました（${site}）`, `Your prices have changed (${site})`),
  afterBody: (fromDay: Day) =>
    say(
      `${f.day(fromDay)}から、次の単価（税込）を適用しています。`,
      `These prices, with tax, apply from ${f.day(fromDay)}.`,
    ),
  withdrawnTitle: (site: string) =>
    say(`料金改定を取りやめました（${site}）`, `The price revision is withdrawn (${site})`),
  withdrawnBody: (announcedOn: Day) =>
    say(
      `${f.day(announcedOn)}にお知らせした料金改定は取りやめました。単価は変わりません。`,
      `The revision that we announced on ${f.day(announcedOn)} will not take place. Your prices stay as they are.`,
    ),
}));
