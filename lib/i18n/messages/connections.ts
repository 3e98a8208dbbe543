import { defineMessages } from "@/lib/i18n/define-messages";

/** API keys, and the API's own refusals. */
export const connectionMessages = defineMessages((say) => ({
  title: say("システム連携", "Connections"),
  lead: say(
    "請求書やご使用量を、貴社の会計システムなどに取り込むための設定です。",
    "For taking bills and usage into your own accounting and other systems.",
  ),
  keys: say("APIキー", "API keys"),
  keysLead: say(
    "キーでできるのは読み取りだけです。作成した方が今見られる範囲を超えず、その方の利用を停止すると無効になります。",
    "A key only reads. It never sees more than its maker now does, and it ends when that user is disabled.",
  ),
  reference: say("APIの仕様（OpenAPI）", "API reference (OpenAPI)"),
  noKeys: say("APIキーはまだありません。", "There are no API keys yet."),
  name: say("キーの名前", "Name of the key"),
  nameHint: say(
    "どのシステムで使うかがわかる名前。例：会計システム",
    "Say which system will use it, such as “Accounting”.",
  ),
  commandName: say("コマンドで作成", "Made by command"),
  ending: (ending: string) => say(`末尾 ${ending}`, `Ends in ${ending}`),
  maker: say("作成者", "Made by"),
  lastUse: say("最終利用", "Last used"),
  neverUsed: say("未使用", "Never"),
  active: say("有効", "Active"),
  revoked: say("無効", "Revoked"),
  newKey: say("新しいAPIキー", "A new API key"),
  create: say("キーを作成する", "Make the key"),
  rename: say("名前を変える", "Rename"),
  revoke: say("無効にする", "Revoke"),
  revokeQuestion: (name: string) =>
    say(
      `「${name}」を無効にしますか？このキーを使うシステムはすぐに接続できなくなり、元には戻せません。`,
      `Revoke “${name}”? Any system that uses it is shut out at once, and this cannot be undone.`,
    ),
  wasRevoked: say("キーを無効にしました。", "The key is revoked."),
  madeAlready: say(
    "このキーは作成済みで、再表示はできません。控えていなければ、画面を更新して無効にし、作り直してください。",
    "This key was made already and cannot be shown again. If you did not copy it, reload the page, revoke it and make another.",
  ),
  tooMany: (most: number) =>
    say(
      `有効なキーは1人${most}個までです。使っていないキーを無効にしてください。`,
      `A user can have ${most} active keys. Revoke one that is not in use.`,
    ),
  notForStaff: say(
    "APIキーはお客さまのユーザー専用です。お客さまのユーザーのアドレスを指定してください。",
    "API keys are for customers' users only. Give the address of one.",
  ),
  chooseCustomer: (numbers: string) =>
    say(
      `--customer でお客さま番号を指定してください（${numbers}）。`,
      `Say which customer the key is for, with --customer and one of: ${numbers}.`,
    ),
  audit: {
    create: (name: string, email: string) =>
      say(`APIキー「${name}」を作成しました（${email}）`, `Made the API key “${name}” (${email})`),
    rename: (name: string, email: string) =>
      say(`APIキーの名前を「${name}」に変えました（${email}）`, `Renamed an API key to “${name}” (${email})`),
    revoke: (name: string, email: string) =>
      say(`APIキー「${name}」を無効にしました（${email}）`, `Revoked the API key “${name}” (${email})`),
  },

  problems: {
    400: say("パラメーターが正しくありません。", "A parameter is wrong."),
    401: say(
      "有効なAPIキーを Authorization: Bearer ヘッダーで送ってください。",
      "Send a valid API key in the header Authorization: Bearer KEY.",
    ),
    404: say(
      "そのアドレスのデータはないか、このキーでは読めません。",
      "There is nothing at this address that this key can read.",
    ),
    405: say(
      "APIは読み取り専用です。お申込みは画面から行ってください。",
      "The API only reads. Make requests on screen.",
    ),
    422: say("ご依頼の内容は提供できません。", "What was asked for cannot be given."),
    429: say(
      "リクエストが多すぎます。Retry-After の秒数だけ待ってください。",
      "Too many requests. Wait for as many seconds as Retry-After says.",
    ),
    500: say(
      "サーバーでエラーが起きました。時間をおいてお試しください。",
      "Something went wrong on our side. Try again later.",
    ),
  },
  unknownParameter: (known: string) =>
    say(
      `このパラメーターはありません。使えるもの：${known || "なし"}`,
      `There is no such parameter. It takes: ${known || "none"}.`,
    ),
  expected: (what: string) => say(`値が正しくありません。仕様：${what}`, `This value is missing or wrong. ${what}`),
  badCursor: say(
    "この一覧の nextCursor をそのまま指定するか、cursor なしで最初から読んでください。",
    "Pass this list's nextCursor as it was given, or start again without a cursor.",
  ),
}));
