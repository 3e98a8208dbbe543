import { defineMessages } from "@/lib/i18n/define-messages";

export const fieldMessages = defineMessages((say, format) => ({
  required: say("入力してください。", "Enter a value."),
  chooseOne: say("選択してください。", "Choose one."),
  choose: say("一覧から選んでください。", "Choose one from the list."),
  invalid: say(
    "この値は使えません。入力内容を確認してください。",
    "This value cannot be used. Check what you entered.",
  ),
  tooLong: (length: number) => say(`${length}文字以内で入力してください。`, `Use ${length} characters or fewer.`),
  wholeNumber: say("整数で入力してください（例: 1,200）。", "Enter a whole number, such as 1,200."),
  wholeNumberIn: (least: number | string, most: number | string) =>
    say(`${least}から${most}までの整数で入力してください。`, `Enter a whole number from ${least} to ${most}.`),
  number: say("数値で入力してください（例: 12.34）。", "Enter a number, such as 12.34."),
  places: (places: number) =>
    say(`小数点以下は${places}桁までで入力してください。`, `Use no more than ${places} decimal places.`),
  range: (least: number | string, most: number | string) =>
    say(
      `${format.number(least)}以上${format.number(most)}以下で入力してください。`,
      `Enter a value from ${format.number(least)} to ${format.number(most)}.`,
    ),
  day: say("実在する日付を入力してください（例: 2025/7/1）。", "Enter a real date, such as 2025-07-01."),
  month: say("年月を入力してください（例: 2025/7）。", "Enter a year and month, such as 2025-07."),
  digits: (count: number) => say(`${count}桁の数字で入力してください。`, `Enter ${count} digits.`),
  postalCode: say(
    "郵便番号は7桁で入力してください（例: 100-0001）。",
    "Enter a 7-digit postal code, such as 100-0001.",
  ),
  supplyPoint: say(
    "供給地点特定番号は、01～09で始まる22桁の数字で入力してください。",
    "Enter the supply point number: 22 digits that start with 01 to 09.",
  ),
  email: say(
    "メールアドレスを入力してください（例: name@example.com）。",
    "Enter an email address, such as name@example.com.",
  ),
  yesOrNo: say("「あり」か「なし」で入力してください。", "Enter yes or no."),
}));
