import { defineMessages } from "@/lib/i18n/define-messages";
import type { Text } from "@/lib/i18n/locale";
import type { Day } from "@/lib/terms/calendar";
import { isUnusual, USUAL, type UsualFigure } from "@/lib/terms/insight/usual";

/** What is asked about an entry that is far from usual. */
export const questionMessages = defineMessages((say, f) => {
  const [perKw, perKwh, perTonne] = [say("円/kW", " yen/kW"), say("円/kWh", " yen/kWh"), say("円/t", " yen/t")];
  const figures: Record<UsualFigure, [name: string, unit: string]> = {
    basicUnit: [say("基本料金単価", "The basic price"), perKw],
    energyUnit: [say("電力量料金単価", "The energy price"), perKwh],
    marginUnit: [say("市場連動の契約の電力量料金単価", "The energy price of a market-linked contract"), perKwh],
    lossPercent: [say("損失率", "The loss rate"), "%"],
    basicChange: [say("基本料金単価の改定幅", "The change of the basic price"), perKw],
    energyChange: [say("電力量料金単価の改定幅", "The change of the energy price"), perKwh],
    highKw: [say("高圧の契約電力", "The contract power at high voltage"), " kW"],
    extraHighKw: [say("特別高圧の契約電力", "The contract power at extra-high voltage"), " kW"],
    crude: [say("原油価格", "The price of crude"), say("円/kl", " yen/kl")],
    lng: [say("LNG価格", "The price of LNG"), perTonne],
    coal: [say("石炭価格", "The price of coal"), perTonne],
    capacityUnit: [say("容量拠出金の単価", "The capacity unit"), perKwh],
    adjustmentUnit: [say("調整単価", "The adjustment"), perKwh],
    surchargeUnit: [say("再エネ賦課金の単価", "The surcharge"), perKwh],
    reliefUnit: [say("値引き単価", "The relief"), perKwh],
  };
  return {
    figure(figure: UsualFigure, value: string | number) {
      const [[name, unit], [least, most]] = [figures[figure], USUAL[figure].map((each) => f.number(each))];
      return say(
        `${name}が${f.number(value)}${unit}です。通常は${least}〜${most}${unit}です。桁と単位をご確認ください。`,
        `${name} is ${f.number(value)}${unit}. It is usually ${least} to ${most}${unit}. Check the digits and the unit.`,
      );
    },
    power: (kw: number, beforeKw: number) =>
      say(
        `契約電力が${f.kw(beforeKw)}から${f.kw(kw)}へ大きく変わります。`,
        `The contract power jumps from ${f.kw(beforeKw)} to ${f.kw(kw)}.`,
      ),
    demand: (kw: number, usualKw: number) =>
      say(
        `最大需要電力が${f.kw(kw)}です。ほかの月は${f.kw(usualKw)}前後です。この値は以後の契約電力を左右します。`,
        `A maximum demand of ${f.kw(kw)} stands among months of about ${f.kw(usualKw)}. It can set the contract power of later bills.`,
      ),
    namesake: (name: string, number: string) =>
      say(
        `「${name}」は、お客さま番号 ${number} で登録済みです。別の会社かご確認ください。`,
        `“${name}” is already customer ${number}. Check that this is another company.`,
      ),
    oldPayment: (day: Day) =>
      say(`入金日の${f.day(day)}は、半年以上前です。`, `The payment is dated ${f.day(day)}, more than six months ago.`),
    largePayment: (name: string, yen: number, usualYen: number) =>
      say(
        `${name}の入金額${f.yen(yen)}は、未払い残高や直近のご請求（${f.yen(usualYen)}）を大きく上回ります。`,
        `${f.yen(yen)} is far more than ${name} owes or was last billed (${f.yen(usualYen)}).`,
      ),
    samePayment: (name: string, yen: number, day: Day) =>
      say(
        `${name}の${f.day(day)}付け${f.yen(yen)}の入金は、すでに登録されています。`,
        `A payment of ${f.yen(yen)} by ${name} on ${f.day(day)} is already booked.`,
      ),
    sameCopy: (number: string) =>
      say(
        `請求書 ${number} の紙の請求書は、すでにお申し込み済みで、発送を待っています。もう1部にも手数料がかかります。`,
        `A paper copy of bill ${number} is already ordered and waits to be posted. Another is charged too.`,
      ),
  };
});

export const questionFigure = (figure: UsualFigure, value: string | number | undefined): Text | undefined =>
  value !== undefined && isUnusual(figure, Number(value))
    ? questionMessages.text((t) => t.figure(figure, value))
    : undefined;
