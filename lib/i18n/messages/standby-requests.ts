import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day } from "@/lib/terms/calendar";

/** Asking to change or end a reserve or backup supply. */
export const standbyRequestMessages = defineMessages((say, f) => ({
  title: say("予備電力・自家発補給電力の変更・廃止", "Change or end a reserve or backup"),
  lead: say(
    "契約電力の変更や廃止について、開始日と精算金を確かめてから申し込めます。",
    "See the start date and any settlement before you change its power or end it.",
  ),
  supply: say("対象", "Supply"),
  now: (kw: number) => say(`現在 ${f.kw(kw)}`, `${f.kw(kw)} now`),
  newKwHint: say("廃止する場合は0と入力します。", "Enter 0 to end it."),
  ended: say("廃止", "Ended"),
  noneOn: (day: Day) =>
    say(
      `${f.day(day)}の時点で、この供給には独自の契約電力がありません。`,
      `On ${f.day(day)} this supply has no contract power of its own.`,
    ),
}));
