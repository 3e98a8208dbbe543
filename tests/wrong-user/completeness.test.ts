import { expect, test } from "vitest";
import { entriesOf, findTargets, keysOf, SUBJECTS, targetsOf } from "./surface";

const targets = findTargets();
const entries = (await Promise.all(SUBJECTS.map(entriesOf))).flat();
const keys = new Set(entries.map(({ key }) => key));

test("pages, routes and actions are all found", () => {
  expect(targets.map((target) => keysOf(target)[0])).toEqual(
    expect.arrayContaining(["/login", "/logo", "/account/colleagues/[id]", "signInAction", "signOutAction"]),
  );
});

test("every page, route and action has an entry in tests/wrong-user/entries", () => {
  const missing = targets.map(keysOf).filter((names) => !names.some((name) => keys.has(name)));
  expect(missing.map((names) => names.at(-1))).toEqual([]);
});

test("every entry names exactly one of them", () => {
  expect([...keys].filter((key) => targetsOf(key, targets).length !== 1)).toEqual([]);
});

test("no page of the back office is entered as open to customers", () => {
  const pages = targets.filter((target) => target.kind === "page" && target.path.startsWith("/staff")).flatMap(keysOf);
  const open = entries.filter(({ key, entry }) => pages.includes(key) && entry.audience !== "staff");
  expect(open.map(({ key }) => key)).toEqual([]);
});
