import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day } from "@/lib/terms/calendar";
import { excerpt, fileMessages } from "./files";

/** What the readers of meter files say. */
export const meterFileMessages = defineMessages((say, format, locale) => {
  const { unreadable } = fileMessages[locale];
  const conflict = (oldKwh: string, newKwh: string): string =>
    say(
      `同じ30分に異なる値（${format.kwh(oldKwh)} と ${format.kwh(newKwh)}）が重複しています。正しい値だけを残してください。`,
      `This half hour is a duplicate with conflicting values (${format.kwh(oldKwh)} and ${format.kwh(newKwh)}). Keep only the right one.`,
    );
  const quoted = (labels: readonly string[]): string =>
    labels
      .slice(0, 12)
      .map((label) => say(`「${excerpt(label)}」`, `"${excerpt(label)}"`))
      .join(say("", ", ")) + (labels.length > 12 ? " …" : "");
  const split = (supplyPoint: string): string =>
    say(
      `${format.supplyPoint(supplyPoint)} は仕訳後の電力量（JP06425）が全量（JP06424）と異なる部分供給・分割供給のため、請求できません。`,
      `${format.supplyPoint(supplyPoint)} has its supply split between retailers: its share (JP06425) is not the whole (JP06424). The portal cannot bill that.`,
    );
  return {
    headings: {
      supplyPoint: say("供給地点特定番号", "Supply point number"),
      site: say("ご使用場所", "Site"),
      date: say("年月日", "Date"),
    },
    expected: say(
      "「年月日」と48コマ分の列（0:00～0:30 など）、または「日付」「時刻」「使用電力量(kWh)」。送配電事業者の確定使用量XMLも読み取れます。",
      "Date and 48 half hours (0:00–0:30 and so on), or Date, Time and kWh. The grid operators' XML is read too.",
    ),
    tooMuch: (days: number, meters: number) =>
      say(
        `一度に取り込める上限（${format.number(meters)}地点、地点数×日数で${format.number(days)}）を超えています。月ごとにファイルを分けてください。`,
        `The file is over the limit of ${format.number(meters)} sites or ${format.number(days)} site-days. Split it by month.`,
      ),
    negative: (cell: string) =>
      say(
        `使用量が負の値（${excerpt(cell)}）です。0以上に直すか、欠測であれば空欄にしてください。`,
        `The use is negative (${excerpt(cell)}). Correct it, or leave the cell empty if there is no reading.`,
      ),
    tooGreat: (cell: string) =>
      say(
        `「${excerpt(cell)}」は30分の使用量として大きすぎます。値と単位をご確認ください。`,
        `"${excerpt(cell)}" is too large for a half hour's use. Check the value and its unit.`,
      ),
    conflict,
    conflictAt: (day: Day, halfHour: number, oldKwh: string, newKwh: string) =>
      `${format.day(day)} ${format.halfHour(halfHour)}${say("：", ": ")}${conflict(oldKwh, newKwh)}`,
    replaces: (file: string) =>
      say(
        `${file} には、先のファイルと異なる値があります。ファイル名の順で後の値を使います。`,
        `${file} has values that differ from an earlier file's. The later file, in order of name, wins.`,
      ),
    rounded: say(
      "0.001 kWhより細かい値は、0.001 kWh単位に四捨五入しました。",
      "Values finer than 0.001 kWh were rounded half up to 0.001 kWh.",
    ),
    readAsKw: say(
      "値は30分の平均電力（kW）として読み取り、2で割ってkWhに換算しました。",
      "The values were read as average kW over each half hour, and halved to give kWh.",
    ),
    mixedUnits: say(
      "列によって単位が異なります。kWhかkWのどちらかにそろえてください。",
      "The columns have different units. Use either kWh or kW for all of them.",
    ),
    whichUnit: (text: string) =>
      say(
        `「${excerpt(text)}」からは、値の単位がkWhとkWのどちらか判断できません。見出しに単位を書くか、取り込みの設定（--unit）で指定してください。`,
        `"${excerpt(text)}" leaves it open whether the values are kWh or kW. Put the unit in the headings, or choose it in the options (--unit).`,
      ),
    whichScale: (text: string) =>
      say(
        `「${excerpt(text)}」は倍率を表している可能性があります。値に掛ける倍率を、取り込みの設定（--scale）で指定してください。0.1kWh単位の値なら0.1、そのまま使うなら1です。`,
        `"${excerpt(text)}" may be a scale. Say in the options (--scale) what each value is multiplied by: 0.1 for tenths of a kWh, or 1 to take the values as they are.`,
      ),
    otherScale: (text: string) =>
      say(
        `指定された倍率が、ファイルの「${excerpt(text)}」と異なります。倍率の指定を外すか、見出しを直してください。`,
        `The scale that was given is not that of "${excerpt(text)}". Leave the option out, or correct the heading.`,
      ),
    scaled: (scale: string) =>
      say(
        `値に${format.number(scale)}を掛けて読み取りました。`,
        `Each value was multiplied by ${format.number(scale)}.`,
      ),
    whichColumn: (labels: readonly string[]) =>
      say(
        `${quoted(labels)}のうち、どれがこの地点の買電量か判断できません。取り込みの設定（--column）で選んでください。`,
        `It is not clear which column or row holds the power that the site bought: ${quoted(labels)}. Choose it in the options (--column).`,
      ),
    cumulative: (labels: readonly string[]) =>
      say(
        `${quoted(labels)}は累計（計器の指示値）のようです。30分ごとの使用量のファイルを指定してください。30分ごとの値であれば、取り込みの設定（--column）でこの列を選んでください。`,
        `${quoted(labels)} looks like a cumulative meter reading. Use a file with each half hour's use, or, if that is what the column holds, choose it in the options (--column).`,
      ),
    noSuchColumn: (wanted: string, labels: readonly string[]) =>
      say(
        `「${excerpt(wanted)}」に当たる列がひとつに決まりません。${quoted(labels)}から、見出しか列の記号で選んでください。`,
        `"${excerpt(wanted)}" names no one column. Choose by heading or by letter among ${quoted(labels)}.`,
      ),
    nothingToChoose: (wanted: string) =>
      say(
        `このファイルの形式では「${excerpt(wanted)}」の列は選べません。列の指定を外してください。`,
        `This file's layout has no such choice of column as "${excerpt(wanted)}". Leave the option out.`,
      ),
    otherLabel: (label: string) =>
      say(
        `「${excerpt(label)}」は表の先頭にない名称です。取り込む行だけをファイルに残してください。`,
        `"${excerpt(label)}" is not among the names at the top of the table. Leave in the file only the rows to import.`,
      ),
    mergedCells: say(
      "空欄の日付や供給地点特定番号は、結合セルとみなして上の行の値を使いました。",
      "Empty dates or supply points were taken for merged cells, and given the value above them.",
    ),
    dateFromTitle: say(
      "日付は表題から読み取りました。期間をご確認ください。",
      "The date was taken from the title. Check the period.",
    ),
    otherInterval: (minutes: number) =>
      say(
        `${minutes}分ごとの値のようです。30分ごとの値のファイルを指定してください。`,
        `These look like ${minutes}-minute values. Use a file with a value for each half hour.`,
      ),
    notJapaneseTime: say(
      "見出しに協定世界時（UTC）とあります。日本時間に直すか、各時刻の末尾に Z を付けてください。",
      "The heading says that the times are UTC. Change them to Japanese time, or end each with Z.",
    ),
    splitSupply: (supplyPoint: string) =>
      split(supplyPoint) +
      say(
        "ほかの地点だけを取り込むには、取り込みの設定（--skip-split）で読み飛ばしてください。",
        " An option (--skip-split) leaves such sites out.",
      ),
    splitSkipped: (supplyPoint: string) => split(supplyPoint) + say("この地点は取り込みません。", " It is left out."),
    totalDiffers: (supplyPoint: string, statedKwh: string, kwh: string) =>
      say(
        `${format.supplyPoint(supplyPoint)} の月間電力量（JP06426）は${format.kwh(statedKwh)}ですが、30分値の合計は${format.kwh(kwh)}です。請求には30分値を使います。送配電事業者にご確認ください。`,
        `The month's total (JP06426) of ${format.supplyPoint(supplyPoint)} is ${format.kwh(statedKwh)}, but its half hours come to ${format.kwh(kwh)}. Bills use the half hours. Ask the grid operator which is right.`,
      ),
    provisional: say(
      "日毎・30分毎の速報値（W4…）は請求に使いません。月間の確定使用量（W51210…、W51220…）を取り込んでください。",
      "This is a daily or half-hourly message (W4…), whose values are provisional and never billed. Import the month's final message (W51210…, W51220…).",
    ),
    unitInNote: say(
      "この注記の単位が、表の見出しに書かれていません。見出しに単位を書くか、取り込みの設定（--unit）で指定してください。",
      "This note names a unit that the headings do not. Put the unit in the headings, or choose it in the options (--unit).",
    ),
    unitInCell: (cell: string) =>
      unreadable(
        cell,
        "セルの単位が表の単位と異なります。見出しに単位を書くか、取り込みの設定（--unit）で指定してください。",
        "Its unit is not the table's. Put the unit in the headings, or choose it in the options (--unit).",
      ),
    otherUnit: say(
      "指定された単位が、ファイルに書かれた単位と異なります。単位の指定を外すか、見出しを直してください。",
      "The unit that was chosen is not the one that the file states. Leave the option out, or correct the heading.",
    ),
    noSupplyPoint: say(
      "供給地点特定番号がファイルにありません。「供給地点特定番号」の列を追加するか、取り込みの設定（--supply-point）で指定してください。",
      'The file names no supply point. Add a column "供給地点特定番号", or give the number as an option (--supply-point).',
    ),
    ownSupplyPoint: say(
      "指定とは別の供給地点特定番号がファイルに書かれています。ファイルの番号を使います。",
      "The file names a supply point other than the one that was given. The file's own number is used.",
    ),
    noTimeColumn: (halfHour: number) =>
      say(
        `${format.halfHour(halfHour)} の列がありません。30分ごとの48列が必要です。`,
        `There is no column for ${format.halfHour(halfHour)}. All 48 half hours need one.`,
      ),
    noDateColumn: say(
      "日付の列がなく、表題からも日付がひとつに決まりません。「日付」の列を追加するか、取り込みの設定（--date-column）で選んでください。",
      'There is no column of dates, and the title gives no one date. Add a column headed "Date", or choose it in the options (--date-column).',
    ),
    notHalfHour: (cell: string) =>
      unreadable(
        cell,
        "30分の区切りを、時刻（0:30）、範囲（0:00～0:30）、またはコード（1～48）で入力してください。",
        "Name a half hour by a time (0:30), a range (0:00–0:30) or a code (1 to 48).",
      ),
    notCode: (cell: string) => unreadable(cell, "時刻コードは1～48です。", "A time code is from 1 to 48."),
    notMonth: (cell: string) =>
      unreadable(cell, "年月は 202508 のように6桁です。", "A month has six digits, such as 202508."),
    mixedTimes: say(
      "時刻の書き方がほかの行と異なります。範囲か時刻のどちらかにそろえてください。",
      "This time is written differently from the other rows. Use either ranges or single times throughout.",
    ),
    notHalfHourly: say(
      "1時間ごと、または1日ごとの値のようです。30分ごとの値のファイルを指定してください。",
      "These look like hourly or daily values. Use a file with a value for each half hour.",
    ),
    startOrEnd: say(
      "時刻が30分の開始と終了のどちらを表すか、ファイルから判断できません。見出しを「開始時刻」か「終了時刻」にするか、取り込みの設定（--times）で指定してください。",
      'The file does not show whether its times are the start or the end of each half hour. Head the column "Start time" or "End time", or choose in the options (--times).',
    ),
    notProvided: (supplyPoint: string) =>
      say(
        `${format.supplyPoint(supplyPoint)} は送配電事業者から「提供不可」とされているため、取り込みません。`,
        `The grid operator marks ${format.supplyPoint(supplyPoint)} as not provided, so nothing is imported for it.`,
      ),
  };
});
