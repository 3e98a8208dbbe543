import { defineMessages } from "@/lib/i18n/define-messages";

export const backupMessages = defineMessages((say, format) => ({
  saved: (file: string, tables: number, rows: number) =>
    say(
      `${tables}テーブル、${format.number(rows)}行を ${file} に保存しました。`,
      `Saved ${format.number(rows)} rows of ${tables} tables to ${file}.`,
    ),
  restored: (tables: number, rows: number) =>
    say(
      `${tables}テーブル、${format.number(rows)}行を復元しました。verify コマンドで内容を検証できます。`,
      `Restored ${format.number(rows)} rows of ${tables} tables. The verify command checks them.`,
    ),
  nothingToBackUp: say(
    "このデータベースにはポータルのデータがありません。DATA_DIR と DATABASE_URL をご確認ください。デモの場合は --demo を付けます。",
    "This database holds no portal. Check DATA_DIR and DATABASE_URL, or add --demo for the demo.",
  ),
  notEmpty: say(
    "復元先のデータベースが空ではないため、何も変更していません。新しい DATA_DIR か、作成したばかりのデータベースの DATABASE_URL を指定してください。",
    "The database is not empty, so nothing was changed. Restore into a new DATA_DIR, or give the DATABASE_URL of a newly created database.",
  ),
  damaged: say(
    "このファイルは Denki Portal のバックアップではないか、壊れています。何も復元していません。",
    "This file is not a Denki Portal backup, or it is damaged or cut short. Nothing was restored.",
  ),
  tooNew: say(
    "このバックアップは新しいバージョンで作成されています。そのバージョン以降の Denki Portal で復元してください。",
    "A newer version of Denki Portal made this backup. Restore it with that version or a later one.",
  ),
}));
