import { defineMessages } from "@/lib/i18n/define-messages";

export const calcMessages = defineMessages((say) => ({
  notJson: (file: string, cause: string) =>
    say(`${file} をJSONとして読めません: ${cause}`, `${file} is not valid JSON: ${cause}`),
  badCase: (index: number, problem: string) => say(`ケース[${index}] ${problem}`, `case [${index}] ${problem}`),
  more: (count: number) => say(`ほか${count}件`, `and ${count} more`),
}));
