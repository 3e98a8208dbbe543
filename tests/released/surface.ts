// What a program or a file can rely on, read from the code. `version-1.json` is what this gave at the first release.
import { readMigrations } from "@/db/migrate";
import { writeTemplate } from "@/lib/formats/files/template";
import { IMPORTERS } from "@/lib/wiring/importers";
import { findTargets } from "../wrong-user/surface";

const COMMANDS = "calc check import bill verify print serve demo worker backup restore recover".split(" ");

const wordsOf = (command, prefix = "") => {
  const name = prefix + command.name();
  const operands = command.registeredArguments.filter((each) => each.required).map((each) => ` <${each.name()}>`);
  return [
    name + operands.join(""),
    ...command.options.map(({ flags }) => `${name} ${flags}`),
    ...command.commands.flatMap((each) => wordsOf(each, `${name} `)),
  ];
};

export async function readSurface() {
  const commands = await Promise.all(COMMANDS.map((name) => import(`../../lib/cli/${name}.ts`)));
  return {
    commands: commands.flatMap(({ command }) => wordsOf(command)),
    routes: findTargets()
      .flatMap((target) => (target.kind === "action" ? [] : `${target.method} ${target.path}`))
      .sort(),
    importKinds: IMPORTERS.map(({ kind }) => kind),
    migrations: readMigrations().map(({ hash }) => hash),
    templates: IMPORTERS.flatMap(({ kind, template }) =>
      template ? (["ja", "en"] as const).map((locale) => ({ kind, text: writeTemplate(template, locale) })) : [],
    ),
  };
}
