import { z } from "zod";
import { connectionMessages } from "@/lib/i18n/messages/connections";
import { API_REQUESTS_A_MINUTE } from "@/lib/platform/accounts/throttle";
import { API_ROOT, type Endpoint } from "./endpoint";
import { ENDPOINTS } from "./endpoints";
import { PROBLEM_TYPE, problemSchema, type ProblemStatus } from "./problem";

type Json = Record<string, unknown>;

const OVERVIEW = [
  "Reads one customer's sites, contracts, bills, half hours, statement and requests. Nothing can be changed through it.",
  "Whole yen are integers, and decimals are strings. Days are those of Japan.",
  "Text is in the language of the key's user, unless `Accept-Language` asks for `ja` or `en`.",
  `A key may make ${API_REQUESTS_A_MINUTE} requests a minute. Later versions may add fields, and values to an enum.`,
].join(" ");

const PATH_PARAMETERS: Record<string, Json> = {
  id: { schema: { type: "string", format: "uuid" } },
  kind: { schema: { type: "string" }, description: "One of the contract's `estimates`, such as `power` or `cancel`." },
};

const FAILURES: ProblemStatus[] = [400, 401, 404, 422, 429, 500];

/** A schema with an `id` moves into `components`, so that a generated client has one type for it. */
function jsonSchemaOf(schema: z.ZodType, components: Json): Json {
  const made = z.toJSONSchema(schema, {
    override({ jsonSchema }) {
      // Fields may be added, and zod's own bounds and patterns only repeat the type or the format.
      if (jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
      if (jsonSchema.format) delete jsonSchema.pattern;
      if (jsonSchema.default === null) delete jsonSchema.default;
      if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
    },
  });
  const { $schema, $defs, id, ...own } = JSON.parse(
    JSON.stringify(made).replaceAll("#/$defs/", "#/components/schemas/"),
  ) as Json;
  Object.assign(components, $defs);
  const name = schema.meta()?.id;
  if (!name || own.$ref) return own;
  components[name] = own;
  return { $ref: `#/components/schemas/${name}` };
}

function parametersOf({ path, query = {}, isOpenEnded }: Endpoint): Json[] {
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name = ""]) => ({
    name,
    in: "path",
    required: true,
    ...PATH_PARAMETERS[name],
  }));
  const inQuery = Object.entries(query).map(([name, parameter]) => {
    const { description, ...schema } = jsonSchemaOf(parameter, {});
    return { name, in: "query", description, required: !parameter.safeParse(undefined).success, schema };
  });
  const fields = {
    name: "fields",
    in: "query",
    style: "form",
    explode: true,
    schema: { type: "object", additionalProperties: { type: "string" } },
  };
  return [...inPath, ...inQuery, ...(isOpenEnded ? [fields] : [])];
}

const headersOf = (meanings: Record<string, string> = {}): Json =>
  Object.fromEntries(
    Object.entries(meanings).map(([name, description]) => [name, { description, schema: { type: "string" } }]),
  );

function operationOf(endpoint: Endpoint, components: Json): Json {
  const { name, summary, description, gives, headers } = endpoint;
  const content =
    typeof gives === "string" ? { [gives]: {} } : { "application/json": { schema: jsonSchemaOf(gives, components) } };
  return {
    operationId: name,
    summary,
    description,
    parameters: parametersOf(endpoint),
    responses: {
      200: { description: summary, headers: headersOf(headers), content },
      ...Object.fromEntries(FAILURES.map((status) => [status, { $ref: `#/components/responses/${status}` }])),
    },
  };
}

export function openApiDocument(origin: string): Json {
  const schemas: Json = {};
  const content = { [PROBLEM_TYPE]: { schema: jsonSchemaOf(problemSchema, schemas) } };
  const failure = (status: ProblemStatus): Json => ({
    description: connectionMessages.en.problems[status],
    headers: headersOf(status === 429 ? { "Retry-After": "The seconds until the key may ask again." } : {}),
    content,
  });
  return {
    openapi: "3.1.0",
    info: { title: "Denki Portal API", version: "1", description: OVERVIEW },
    servers: [{ url: origin }],
    security: [{ key: [] }],
    paths: Object.fromEntries(
      ENDPOINTS.map((endpoint) => [API_ROOT + endpoint.path, { get: operationOf(endpoint, schemas) }]),
    ),
    components: {
      schemas,
      responses: Object.fromEntries(FAILURES.map((status) => [status, failure(status)])),
      securitySchemes: { key: { type: "http", scheme: "bearer" } },
    },
  };
}
