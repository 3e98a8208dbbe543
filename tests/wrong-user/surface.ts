import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { API_ROOT } from "@/lib/web/api/endpoint";
import { ENDPOINTS } from "@/lib/web/api/endpoints";
import type { Access, Entry } from "./access";

const APP = path.join(import.meta.dirname, "../../app");
const ENTRIES = path.join(import.meta.dirname, "entries");

export type Target =
  { kind: "page" | "route"; method: string; path: string } | { kind: "action"; name: string; file: string };

/** The address of a file or folder under app/, without its route groups. */
export const addressOf = (folder: string): string =>
  `/${folder
    .split("/")
    .filter((part) => !/^(\(.*\)|\.|)$/.test(part))
    .join("/")}`;

const exportsOf = (source: string): string[] => [
  ...[...source.matchAll(/^export (?:const|async function|function) (\w+)/gm)].map(([, name]) => name!),
  ...[...source.matchAll(/^export (?:const )?\{([^}]*)\}/gm)].flatMap(
    ([, names]) => names!.match(/\w+(?=\s*(,|$))/g) ?? [],
  ),
];

function targetsIn(file: string): Target[] {
  const source = readFileSync(path.join(APP, file), "utf8");
  const address = addressOf(path.dirname(file));
  const base = path.parse(file).name;
  // One file routes the whole API, and turns down every method but GET before it looks at a key.
  if (address.startsWith(API_ROOT)) {
    const paths = ["/openapi.json", ...ENDPOINTS.map((endpoint) => endpoint.path.replace(/\{(\w+)\}/g, "[$1]"))];
    return paths.map((each) => ({ kind: "route", method: "GET", path: API_ROOT + each }));
  }
  if (base === "page") return [{ kind: "page", method: "GET", path: address }];
  if (base === "route") {
    const methods = exportsOf(source).filter((name) => /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/.test(name));
    return methods.map((method) => ({ kind: "route", method, path: address }));
  }
  return /^["']use server["']/m.test(source) ? exportsOf(source).map((name) => ({ kind: "action", name, file })) : [];
}

/** Everything in app/ that a request can reach. */
export const findTargets = (): Target[] =>
  readdirSync(APP, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap(targetsIn);

/** The keys that an entry may use for a target. The last is always unambiguous. */
export function keysOf(target: Target): string[] {
  if (target.kind !== "action")
    return [...(target.method === "GET" ? [target.path] : []), `${target.method} ${target.path}`];
  return [target.name, `${addressOf(path.dirname(target.file)).slice(1)}#${target.name}`];
}

export const SUBJECTS = readdirSync(ENTRIES).map((file) => path.parse(file).name);

export async function entriesOf(subject: string): Promise<{ key: string; entry: Entry }[]> {
  const { access } = (await import(`./entries/${subject}.ts`)) as { access: Access };
  return Object.entries(access).flatMap(([key, entries]) => [entries].flat().map((entry) => ({ key, entry })));
}

export const targetsOf = (key: string, targets: readonly Target[]): Target[] =>
  targets.filter((target) => keysOf(target).includes(key));
