import { TERMS_TEXTS } from "@/lib/cli/demo/terms-texts";
import { fileFromBytes } from "@/lib/formats/files/source";
import { importFile } from "@/lib/platform/imports/import-file";
import { announceChangesJob } from "@/lib/platform/notices/announce";
import { publishAnnouncement } from "@/lib/platform/notices/publish-announcement";
import { addDays, addMonths, firstDayOf, monthOf, type Day } from "@/lib/terms/calendar";
import type { Terms } from "@/lib/terms/editions";
import { known } from "@/lib/terms/known";
import type { Demo, Scene, Story } from "../story";

const CONTACT_CHANGE = {
  title: "お知らせの方法の追加",
  changes:
    "当社からのお知らせを、書面に加えて、このポータルへの掲載と電子メールでも行えるようにします。料金に変更はありません。",
  titleInEnglish: "More ways of giving notice",
  changesInEnglish: "We may give notice in this portal and by mail, as well as on paper. Prices do not change.",
};

const ADDRESS_CHANGE = {
  title: "ご連絡先の変更手続きの明確化",
  changes: "名称やご住所が変わった場合は、すみやかに当社へお知らせいただくことを明記します。料金に変更はありません。",
  titleInEnglish: "Telling us of a new name or address",
  changesInEnglish:
    "The terms will say that you tell us promptly when your name or address changes. Prices do not change.",
};

function publish(demo: Demo, day: Day, effectiveOn: Day, change: typeof CONTACT_CHANGE): Scene {
  const input = { ...change, effectiveOn, audience: "all", idempotencyKey: `terms-${effectiveOn}` };
  return { day, play: () => publishAnnouncement(demo.on(day, "admin"), input) };
}

function upload(demo: Demo, day: Day, terms: Terms, fromDay: Day, added = ""): Scene {
  const text = TERMS_TEXTS[terms].replace("\n\n別表1", `${added}\n\n別表1`);
  const file = fileFromBytes(`約款_${fromDay}.txt`, text);
  return { day, play: () => importFile(demo.on(day, "admin"), { kind: "terms", options: { terms, fromDay }, file }) };
}

/** The terms themselves, one change that is in force, and one that is still to come. */
export const termsStory: Story = (demo) => {
  const inForceOn = firstDayOf(addMonths(monthOf(demo.today), -8));
  const firstDay = firstDayOf(addMonths(known(demo.months[0]), -1));
  return [
    upload(demo, firstDay, "high-voltage", firstDay),
    upload(demo, firstDay, "low-voltage", firstDay),
    upload(
      demo,
      addDays(inForceOn, -40),
      "high-voltage",
      inForceOn,
      `\n\n第21条 お知らせの方法\n${CONTACT_CHANGE.changes}`,
    ),
    publish(demo, addDays(inForceOn, -40), inForceOn, CONTACT_CHANGE),
    { day: inForceOn, play: (context) => announceChangesJob.run(context, {}) },
    publish(demo, addDays(demo.today, -3), firstDayOf(addMonths(monthOf(demo.today), 2)), ADDRESS_CHANGE),
  ];
};
