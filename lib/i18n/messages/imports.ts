import type { ImportStatus } from "@/db/schema/imports";
import { defineMessages } from "@/lib/i18n/define-messages";
import type { Counts } from "@/lib/platform/imports/importer";

export const importMessages = defineMessages((say, format) => {
  const statuses = {
    checking: say("確認中", "Checking"),
    ready: say("確定待ち", "Awaiting confirmation"),
    storing: say("保存中", "Storing"),
    stored: say("取り込み済み", "Imported"),
    unchanged: say("変更なし", "Nothing new"),
    refused: say("エラー", "Refused"),
    discarded: say("取りやめ", "Discarded"),
    undone: say("取消済み", "Undone"),
  } satisfies Record<ImportStatus, string>;
  const counts = ({ added, changed, unchanged }: Counts): string =>
    say(
      `新規 ${format.number(added)}・変更 ${format.number(changed)}・同一 ${format.number(unchanged)}`,
      `${format.number(added)} new, ${format.number(changed)} changed, ${format.number(unchanged)} unchanged`,
    );

  return {
    statuses,
    counts,
    outcomes: {
      added: say("新規", "New"),
      changed: say("変更", "Changed"),
      unchanged: say("同一", "Unchanged"),
    } satisfies Record<keyof Counts, string>,
    outcome: say("区分", "Outcome"),
    toCorrections: say("請求の訂正へ", "Go to corrections"),
    toBilling: say("月次請求へ", "Go to the monthly run"),

    title: say("データ取込", "Imports"),
    lead: say(
      "ファイルの内容を確認してから保存します。問題が1件でもあれば何も保存せず、同じファイルを2回取り込んでも二重にはなりません。",
      "You see what a file holds before it is stored. If anything is wrong, nothing is stored, and importing a file twice does no harm.",
    ),
    chooseKind: say("取り込むファイルの種類", "What do you want to import?"),
    groups: {
      billing: say("毎月の請求に使うもの", "For the month's bills"),
      payments: say("入金", "Payments"),
      records: say("契約とカレンダー", "Contracts and calendars"),
      movingIn: say("他のシステムからの移行", "Moving in from another system"),
    },
    importOf: (title: string) => say(`${title}の取り込み`, `Import: ${title}`),
    file: say("ファイル", "File"),
    fileHint: (megabytes: number) =>
      say(
        `文字コードや区切り文字は自動で判別します。${format.number(megabytes)} MBまで。`,
        `The encoding and the delimiter are detected. Up to ${format.number(megabytes)} MB.`,
      ),
    chooseFile: say("ファイルを選んでください。", "Choose a file."),
    options: say("取り込みの設定", "Options"),
    upload: say("アップロードして確認する", "Upload and check"),
    uploading: say("アップロード中", "Uploading"),
    notStoredYet: say("この時点では、まだ保存されません。", "Nothing is stored at this step."),
    template: say("ひな形と列の説明", "Template and columns"),
    templateLead: say(
      "ひな形の2行目は記入例です。書き換えて、CSVかExcel（.xlsx）で保存してください。列の順序は自由で、任意の列は省略できます。",
      "The template's second row is an example to overwrite. Save as CSV or Excel (.xlsx). Columns may be in any order, and optional ones left out.",
    ),
    downloadTemplate: say("ひな形をダウンロード（CSV）", "Download the template (CSV)"),
    column: say("列", "Column"),
    required: say("必須", "Required"),
    example: say("記入例", "Example"),
    explanation: say("説明", "Notes"),

    history: say("取込履歴", "History"),
    noHistory: say("取り込んだファイルはまだありません", "No file has been imported yet"),
    searchHint: say("ファイル名・担当者", "File name or person"),
    result: say("件数", "Counts"),
    uploadedAt: say("受付日時", "Received"),
    uploadedBy: say("担当者", "By"),
    system: say("システム", "System"),
    storedAt: say("保存日時", "Stored"),
    size: say("サイズ", "Size"),
    numbered: (number: number) => say(`取込 No.${number}`, `Import no. ${number}`),

    checking: say("ファイルを確認しています", "Checking the file"),
    storing: say("保存しています", "Storing"),
    keepsGoing: say("この画面を閉じても処理は続きます。", "The work goes on if you leave this page."),
    ready: say("内容を確認して確定してください", "Check what was found, then confirm"),
    readyDetail: say("まだ何も保存されていません。", "Nothing has been stored yet."),
    stored: say("取り込みが完了しました", "The file has been imported"),
    unchanged: say("新しいデータはありませんでした", "The file holds nothing new"),
    unchangedDetail: say("保存済みの内容は変わっていません。", "What is stored has not changed."),
    refused: say("このファイルは取り込めません", "This file cannot be imported"),
    refusedDetail: say(
      "何も保存されていません。次の点を修正して、もう一度アップロードしてください。",
      "Nothing was stored. Mend the following and upload the file again.",
    ),
    discarded: (days: number) =>
      say(
        `この取り込みは取りやめになり、何も保存されていません（確定されないまま${days}日たったファイルも取りやめになります）。`,
        `This import was discarded and nothing was stored. That also happens to a file left unconfirmed for ${days} days.`,
      ),
    overtaken: say(
      "確認のあとに保存済みのデータが変わったため、保存せずに確認し直しました。内容をご確認のうえ、もう一度確定してください。",
      "What is stored changed after the file was checked, so it was checked again and not stored. Review it and confirm once more.",
    ),
    toConfirm: say("アップロード済みのファイルを確定する", "Confirm uploaded files"),
    toConfirmNote: say("確定するまで、内容は保存されません。", "Nothing in them is stored until you do."),
    layouts: say("読み取れる形式", "Layouts that are read"),
    problems: say("見つかった問題", "Problems found"),
    warnings: say("ご確認ください", "Worth checking"),
    firstRows: (shown: number, total: number) =>
      say(
        `全${format.number(total)}件のうち${shown}件を表示しています。`,
        `Showing ${shown} of ${format.number(total)}.`,
      ),
    confirm: say("この内容で取り込む", "Import this"),
    discard: say("取りやめる", "Discard"),
    recheckTitle: say("同じファイルをもう一度確認する", "Check the same file again"),
    recheckLead: say(
      "契約の登録や設定の変更で解決する場合は、アップロードし直す必要はありません。",
      "If entering a contract or changing an option solves it, there is no need to upload again.",
    ),
    readOtherwise: say("設定を変えて確認し直す", "Check again with other options"),
    asInFile: say("ファイルから判断する", "As the file shows"),
    recheck: say("もう一度確認する", "Check again"),
    uploadAgain: say("修正したファイルをアップロード", "Upload a corrected file"),
    importAnother: say("別のファイルを取り込む", "Import another file"),
    needsRole: (role: string) =>
      say(`この種類の取り込みには「${role}」の権限が必要です。`, `This kind of import needs the role ${role}.`),

    unknownKind: (kinds: readonly string[]) =>
      say(
        `取り込みの種類は、次のいずれかです：${kinds.join(", ")}`,
        `The kind of import must be one of: ${kinds.join(", ")}`,
      ),
    interrupted: say(
      "アップロードが途中で切れました。何も保存されていません。もう一度お試しください。",
      "The upload was interrupted and nothing was kept. Try again.",
    ),
    fileGone: say(
      "ファイルが残っていません。もう一度アップロードしてください。",
      "The file is no longer kept. Upload it again.",
    ),
    movedOn: (status: ImportStatus) =>
      say(
        `この取り込みは「${statuses[status]}」の状態のため、この操作はできません。ページを再読み込みしてください。`,
        `That cannot be done, as this import's status is now "${statuses[status]}". Reload the page.`,
      ),
    audit: (title: string, fileName: string, found: Counts) =>
      say(
        `${title}を「${fileName}」から取り込みました（${counts(found)}）`,
        `Imported ${fileName} as ${title} (${counts(found)})`,
      ),

    reading: (percent: number) => say(`読み込み中 ${percent}%`, `Reading ${percent}%`),
    dryRun: say("確認のみのため、何も保存していません。", "This was a dry run: nothing was stored."),
    notAnOption: (flag: string, kind: string) =>
      say(`${flag} は ${kind} では使えません。`, `${flag} is not an option of ${kind}.`),
    notAFile: (path: string) => say(`${path} はファイルではありません。`, `${path} is not a file.`),
  };
});
