import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day } from "@/lib/terms/calendar";

interface ChangeFacts {
  effectiveOn: Day;
  changes: string;
  retailerName: string;
  retailerAddress: string;
  siteName: string;
  contractDate: Day;
  supplyPoint: string;
}

export const announcementMessages = defineMessages((say, format) => ({
  aheadTitle: (title: string) => say(`約款変更の予定：${title}`, `Coming change of terms: ${title}`),
  aheadBody: (effectiveOn: Day, changes: string) =>
    say(
      `${format.day(effectiveOn)}から、電気の供給約款を次のとおり変更します。\n\n${changes}`,
      `Our supply terms will change on ${format.day(effectiveOn)}, as follows.\n\n${changes}`,
    ),
  afterTitle: (title: string, site: string) =>
    say(`約款を変更しました：${title}（${site}）`, `The terms have changed: ${title} (${site})`),
  afterBody: (facts: ChangeFacts) =>
    [
      say(
        `${format.day(facts.effectiveOn)}から、変更後の供給約款を適用しています。`,
        `The changed supply terms apply from ${format.day(facts.effectiveOn)}.`,
      ),
      "",
      say("変更した事項：", "What changed:"),
      facts.changes,
      "",
      say("ご使用場所：", "Site: ") + facts.siteName,
      say("供給地点特定番号：", "Supply point number: ") + format.supplyPoint(facts.supplyPoint),
      say("契約年月日：", "Contract date: ") + format.day(facts.contractDate),
      say("小売電気事業者：", "Retailer: ") + facts.retailerName,
      say("事業者の住所：", "Retailer's address: ") + facts.retailerAddress,
    ].join("\n"),
  withdrawnTitle: (title: string) => say(`約款変更の取りやめ：${title}`, `Change of terms withdrawn: ${title}`),
  withdrawnBody: (effectiveOn: Day) =>
    say(
      `${format.day(effectiveOn)}に予定していた約款の変更は取りやめました。`,
      `The change of terms that was planned for ${format.day(effectiveOn)} will not take place.`,
    ),

  lead: say(
    "約款の変更を、効力が生じる前にお客さまへお知らせします。効力発生日には、変更後のお知らせが契約ごとに自動で届きます。単価の変更は「料金改定」から行います。",
    "Tell customers of a change of the supply terms before it takes effect. On that day, each contract is sent the notice that follows the change. To change prices, use Price revisions.",
  ),
  published: say("公表した変更", "Published changes"),
  none: say("公表した変更はまだありません", "No change has been published yet"),
  publishHeading: say("約款の変更を公表する", "Publish a change of terms"),
  approversOnly: say(
    "公表と取りやめは、承認者または管理者が行えます。",
    "Approvers and administrators publish and withdraw changes.",
  ),
  title: say("件名", "Subject"),
  changes: say("変更する事項", "What changes"),
  changesHint: say(
    "条番号と、変更前・変更後の内容を書いてください。",
    "Name the article, with its wording before and after.",
  ),
  titleInEnglish: say("件名（英語）", "Subject in English"),
  changesInEnglish: say("変更する事項（英語）", "What changes, in English"),
  englishHint: say(
    "空欄の場合、英語表示のお客さまにも日本語で届きます。",
    "If blank, readers of English get the Japanese.",
  ),
  audience: say("対象", "Applies to"),
  audiences: {
    all: say("すべての契約", "All contracts"),
    "high-voltage": say("高圧・特別高圧の契約", "High and extra-high voltage"),
    "low-voltage": say("低圧の契約", "Low voltage"),
  },
  publishedOn: say("公表日", "Published"),
  effectiveOn: say("効力発生日", "Takes effect"),
  states: {
    ahead: say("公表中", "Published"),
    confirmed: say("変更後のお知らせ済み", "In force, customers told"),
    withdrawn: say("取りやめ", "Withdrawn"),
  },
  publish: say("公表する", "Publish"),
  publishQuestion: say(
    "対象のすべてのお客さまに、お知らせとメールがすぐに届きます。公表後は内容を編集できません。公表しますか。",
    "Every customer concerned gets the notice and a mail at once, and it cannot be edited afterwards. Publish it?",
  ),
  publishedTo: (customers: number) =>
    say(
      `公表しました。お知らせしたお客さま：${format.number(customers)}件`,
      `Published. Customers told: ${format.number(customers)}.`,
    ),
  withdraw: say("取りやめる", "Withdraw"),
  withdrawQuestion: say(
    "この変更を取りやめ、公表済みのお客さまにお知らせしますか。",
    "Withdraw this change, and say so to the customers who were told of it?",
  ),
  withdrawn: say(
    "変更を取りやめ、お客さまにお知らせしました。",
    "The change is withdrawn, and customers have been told.",
  ),
  mustBeAhead: say(
    "変更は事前に公表します。明日以降の日付を入力してください。",
    "A change is published ahead. Enter tomorrow or a later day.",
  ),
  retailerMissing: say(
    "変更後のお知らせには事業者の名称と住所を記載します。先に「事業者設定」で入力してください。",
    "The notice after a change states the retailer's name and address. Enter them in Settings first.",
  ),
  cannotWithdraw: say(
    "この変更は、すでに効力が生じているか取りやめ済みです。元に戻すには、新しい変更として公表してください。",
    "This change is already in force or withdrawn. To undo one in force, publish a new change.",
  ),
  auditPublish: (title: string, effectiveOn: Day) =>
    say(
      `約款の変更「${title}」（${format.day(effectiveOn)}から）を公表`,
      `Published the change of terms “${title}”, from ${format.day(effectiveOn)}`,
    ),
  auditWithdraw: (title: string) => say(`約款の変更「${title}」を取りやめ`, `Withdrew the change of terms “${title}”`),
}));
