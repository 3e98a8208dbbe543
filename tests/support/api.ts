import Ajv from "ajv/dist/2020";
import addFormats from "ajv-formats";
import { expect } from "vitest";
import type { Context } from "@/lib/platform/use-case/context";
import { ANONYMOUS } from "@/lib/platform/use-case/context";
import { answerApi } from "@/lib/web/api/answer";
import { ENDPOINTS } from "@/lib/web/api/endpoints";
import { openApiDocument } from "@/lib/web/api/openapi";

export type Row = Record<string, unknown> & { id: string };

export interface ApiAnswer<Body> {
  status: number;
  headers: Headers;
  body: Body;
}

const ajv = addFormats(new Ajv({ strict: false }));
ajv.addSchema(openApiDocument("http://localhost"), "api");

const pointer = (...parts: string[]): string =>
  `api#/${parts.map((part) => encodeURIComponent(part.replaceAll("/", "~1"))).join("/")}`;

/** The paths of the document that have given a sound answer in this file. */
export const answeredPaths = new Set<string>();

/** Asks the API, and holds every answer against the published document. */
export async function callApi<Body = Row>(
  context: Context,
  key: string | undefined,
  path: string,
  init: RequestInit = {},
): Promise<ApiAnswer<Body>> {
  const headers = { "Accept-Language": "en", ...(key && { Authorization: `Bearer ${key}` }), ...init.headers };
  const response = await answerApi(
    { ...context, actor: ANONYMOUS },
    new Request(`http://localhost/api/v1${path}`, { ...init, headers }),
  );
  const { status } = response;
  const type = response.headers.get("content-type")!;
  const body: unknown = type.includes("json") ? await response.json() : await response.text();
  const endpoint = ENDPOINTS.find((each) => new RegExp(`^${each.path.replace(/\{\w+\}/g, "[^/]+")}(\\?|$)`).test(path));

  if (status === 200 && endpoint) answeredPaths.add(endpoint.path);
  if (status === 200 && typeof endpoint?.gives === "string") expect(type).toBe(endpoint.gives);
  else if (status !== 200 || endpoint) {
    const place =
      status === 200
        ? ["paths", `/api/v1${endpoint!.path}`, "get", "responses", "200"]
        : ["components", "responses", String(status === 405 ? 400 : status)];
    const validate = ajv.getSchema(pointer(...place, "content", type, "schema"))!;
    expect(validate(body) || validate.errors, `${path} answered ${status}`).toBe(true);
  }
  return { status, headers: response.headers, body: body as Body };
}

/** Every row of a list. `between` runs after each page. */
export async function readAll(
  context: Context,
  key: string,
  path: string,
  between?: () => Promise<unknown>,
): Promise<Row[]> {
  const rows: Row[] = [];
  for (let cursor: string | null = ""; cursor !== null;) {
    const address: string = cursor ? `${path}${path.includes("?") ? "&" : "?"}cursor=${cursor}` : path;
    const { status, body } = await callApi<{ data: Row[]; nextCursor: string | null }>(context, key, address);
    expect(status, JSON.stringify(body)).toBe(200);
    rows.push(...body.data);
    cursor = body.nextCursor;
    await between?.();
  }
  return rows;
}
