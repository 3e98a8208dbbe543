import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { appPath } from "@/db/app-root";
import { withQuery } from "@/lib/web/query";
import { readableText } from "./readable-text";
import { addressOf, type Target } from "./surface";

export type Fields = Record<string, string | string[]>;

export interface Answer {
  status: number;
  /** Where it sends the browser, if anywhere. */
  redirect: string | null;
  headers: Headers;
  body: string;
}

export interface BuiltAction {
  id: string;
  exportedName: string;
  filename: string;
  workers: Record<string, unknown>;
}

// The encoder that the browser uses for an action's arguments.
const { encodeReply } = createRequire(import.meta.url)("next/dist/compiled/react-server-dom-webpack/client.edge") as {
  encodeReply(args: unknown[]): Promise<FormData>;
};

let built: BuiltAction[] | undefined;

/** Every action that the built server accepts, wherever it was declared. */
export function builtActions(): BuiltAction[] {
  if (built) return built;
  const manifest = readFileSync(appPath("dist/web/.next/server/server-reference-manifest.json"), "utf8");
  const { node } = JSON.parse(manifest) as { node: Record<string, Omit<BuiltAction, "id">> };
  return (built = Object.entries(node).map(([id, action]) => ({ id, ...action })));
}

/** A browser's cookies and requests, without the browser. */
export class Client {
  private cookie = "";
  /** Sent to the API, beside the cookie. */
  key?: string;

  constructor(private readonly origin: string) {}

  /** `place` picks the page that an action is posted to, where both parts of the portal have it. */
  send(target: Target, fields: Fields, place: "customer" | "staff" = "customer"): Promise<Answer> {
    if (target.kind === "action") return this.act(target, fields, place);
    const named = [...target.path.matchAll(/\[(\w+)\]/g)].map(([, name]) => name!);
    const missing = named.filter((name) => !(name in fields));
    if (missing.length > 0) throw new Error(`The entry for ${target.path} gives no ${missing.join(", ")}`);
    const path = target.path.replace(/\[(\w+)\]/g, (_, name: string) => encodeURIComponent(String(fields[name])));
    const query = Object.fromEntries(Object.entries(fields).filter(([name]) => !named.includes(name)));
    return this.request(withQuery(path, query), {
      method: target.method,
      body: target.method === "GET" ? undefined : "a,b\n",
    });
  }

  async act({ name, file }: { name: string; file: string }, fields: Fields, place = "customer"): Promise<Answer> {
    const action = builtActions().find((each) => each.exportedName === name && each.filename.endsWith(`app/${file}`));
    if (!action) throw new Error(`No page of the build uses ${name}`);
    const pages = Object.keys(action.workers).map((worker) => addressOf(worker.replace(/^app\/|\/?page$/g, "")));
    const page = pages.find((each) => each.startsWith("/staff") === (place === "staff")) ?? pages[0]!;

    const form = new FormData();
    for (const [field, values] of Object.entries({ idempotencyKey: randomUUID(), ...fields })) {
      for (const value of [values].flat()) form.append(field, value);
    }
    const body = await encodeReply([{ problems: [] }, form]);
    return this.request(page.replace(/\[\w+\]/g, randomUUID()), {
      method: "POST",
      body,
      headers: { "Next-Action": action.id },
    });
  }

  async request(path: string, init: RequestInit = {}): Promise<Answer> {
    const bearer = this.key && path.startsWith("/api/v1") ? { authorization: `Bearer ${this.key}` } : undefined;
    const response = await fetch(this.origin + path, {
      ...init,
      headers: { cookie: this.cookie, origin: this.origin, "accept-encoding": "identity", ...bearer, ...init.headers },
      redirect: "manual",
    });
    const { status, headers } = response;
    const session = headers.getSetCookie().find((cookie) => cookie.startsWith("denki-session="));
    this.cookie ||= session?.split(";")[0] ?? "";
    const redirect = (headers.get("location") ?? headers.get("x-action-redirect"))?.split(";")[0] ?? null;
    return { status, headers, redirect, body: await readableText(new Uint8Array(await response.arrayBuffer())) };
  }
}
