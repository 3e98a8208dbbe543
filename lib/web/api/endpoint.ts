import { z } from "zod";
import type { Locale } from "@/lib/i18n/locale";
import { connectionMessages } from "@/lib/i18n/messages/connections";
import { Refusal } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import type { RawInput } from "@/lib/platform/use-case/parse-input";
import { badCursor, type Slice, type SliceRequest } from "@/lib/platform/use-case/slices";
import { type Download, downloadResponse } from "@/lib/web/download";

export const API_ROOT = "/api/v1";

export interface Call<Query = RawInput> {
  context: Context;
  locale: Locale;
  params: Record<string, string | undefined>;
  query: Query;
  /** Those of the answer. */
  headers: Headers;
}

type Shape = Record<string, z.ZodType>;
type QueryOf<Parameters extends Shape> = z.output<z.ZodObject<Parameters>>;

interface About<Parameters extends Shape> {
  /** Under the root, with parameters as in `/bills/{id}`. */
  path: string;
  name: string;
  summary: string;
  description?: string;
  query?: Parameters;
  /** It also takes parameters that `query` does not list, and checks them itself. */
  isOpenEnded?: boolean;
  /** The headers that it sets, each with its meaning. */
  headers?: Record<string, string>;
}

/** One address of the API. Both the router and the OpenAPI document are made from these. */
export interface Endpoint extends About<Shape> {
  /** A schema of JSON, or the media type of a file. */
  gives: z.ZodType | string;
  answer(call: Call): Promise<Response>;
}

/** Parameters that do not fit the document, where a plain `Refusal` is of a request that does. */
class BadParameters extends Refusal {
  readonly isMalformed = true;
}

/** An unknown name is refused: a misspelt filter would otherwise give everything. */
function parseQuery<Parameters extends Shape>(
  { query: shape, isOpenEnded }: About<Parameters>,
  given: RawInput,
): QueryOf<Parameters> {
  const known: Shape = shape ?? {};
  const names = Object.keys(known);
  const parsed = z.looseObject(known).safeParse(given);
  const problems = [
    ...Object.keys(given)
      .filter((field) => !isOpenEnded && !names.includes(field))
      .map((field) => ({ field, text: connectionMessages.text((t) => t.unknownParameter(names.join(", "))) })),
    ...[...new Set(parsed.error?.issues.map(({ path }) => String(path[0])))].map((field) => ({
      field,
      text: connectionMessages.text((t) => t.expected(known[field]?.description ?? "")),
    })),
  ];
  if (problems.length > 0) throw new BadParameters(problems);
  return parsed.data as QueryOf<Parameters>;
}

/** The answer passes through its schema, which drops every field that the document does not name. */
export function defineRecord<Parameters extends Shape, Schema extends z.ZodType>(
  about: About<Parameters> & { gives: Schema; read(call: Call<QueryOf<Parameters>>): Promise<z.input<Schema>> },
): Endpoint {
  return {
    ...about,
    async answer(call) {
      const record = await about.read({ ...call, query: parseQuery(about, call.query) });
      return Response.json(about.gives.parse(record), { headers: call.headers });
    },
  };
}

export function defineFile(about: About<Shape> & { gives: string; read(call: Call): Promise<Download> }): Endpoint {
  return {
    ...about,
    answer: async (call) => downloadResponse(await about.read({ ...call, query: parseQuery(about, call.query) })),
  };
}

const MOST_ROWS = 200;
const USUAL_ROWS = 50;

const PAGING = {
  limit: z.coerce
    .number()
    .int()
    .min(1)
    .max(MOST_ROWS)
    .default(USUAL_ROWS)
    .describe(`The most rows to give, from 1 to ${MOST_ROWS}.`),
  cursor: z
    .string()
    .max(300)
    .optional()
    .describe("The `nextCursor` of the page before, with the same other parameters."),
};

/** A cursor names its list, so that one list's is never taken for a place in another. */
const toCursor = (list: string, key: string): string => Buffer.from(`${list} ${key}`).toString("base64url");

function fromCursor(list: string, cursor: string): string {
  const [, name, key] = /^(\w+) ([!-~]+)$/.exec(Buffer.from(cursor, "base64url").toString()) ?? [];
  if (name !== list || !key) throw new BadParameters(badCursor().problems);
  return key;
}

export function defineList<Parameters extends Shape, Row, Schema extends z.ZodType>(
  about: About<Parameters> & {
    item: Schema;
    read(call: Call<QueryOf<Parameters>>, slice: SliceRequest): Promise<Slice<Row>>;
    present(row: Row, locale: Locale): z.input<Schema>;
  },
): Endpoint {
  const query: Shape = { ...about.query, ...PAGING };
  const item: z.ZodType = about.item;
  return defineRecord({
    ...about,
    query,
    gives: z.object({ data: z.array(item), nextCursor: z.string().nullable().describe("Null on the last page.") }),
    async read(call) {
      const { limit, cursor } = z.object(PAGING).parse(call.query);
      const after = cursor === undefined ? undefined : fromCursor(about.name, cursor);
      const { rows, next } = await about.read(call as Call<QueryOf<Parameters>>, { limit, after });
      return {
        data: rows.map((row) => about.present(row, call.locale)),
        nextCursor: next === undefined ? null : toCursor(about.name, next),
      };
    },
  });
}
