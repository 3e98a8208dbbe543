import { DEFAULT_LOCALE, type Locale, LOCALES } from "@/lib/i18n/locale";
import { isRefusal } from "@/lib/i18n/refusal";
import { isTooManyAttempts } from "@/lib/platform/accounts/throttle";
import { admitKey } from "@/lib/platform/api-keys/admit-key";
import { log } from "@/lib/platform/runtime/log";
import { settings } from "@/lib/platform/runtime/settings";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound, isForbidden, isNotFound } from "@/lib/platform/use-case/errors";
import { valuesOf } from "@/lib/web/form-state";
import { API_ROOT, type Call, type Endpoint } from "./endpoint";
import { ENDPOINTS } from "./endpoints";
import { openApiDocument } from "./openapi";
import { problemResponse } from "./problem";

const ROUTES = ENDPOINTS.map((endpoint) => ({
  endpoint,
  pattern: new RegExp(`^${API_ROOT}${endpoint.path.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`),
}));

function findRoute(path: string): { endpoint: Endpoint; params: Call["params"] } {
  const { endpoint, pattern } = firstOrNotFound(ROUTES.filter((route) => route.pattern.test(path)));
  return { endpoint, params: pattern.exec(path)?.groups ?? {} };
}

/** The first of our languages that the header names. */
const askedLocale = ({ headers }: Request): Locale | undefined =>
  LOCALES.find(
    (locale) => locale === /(?:^|,)\s*(ja|en)\b/i.exec(headers.get("accept-language") ?? "")?.[1]?.toLowerCase(),
  );

function answerError(error: unknown, locale: Locale): Response {
  if (isNotFound(error) || isForbidden(error)) return problemResponse(404, locale);
  if (isTooManyAttempts(error))
    return problemResponse(429, locale, { headers: { "Retry-After": String(error.waitSeconds) } });
  if (isRefusal(error)) {
    const isMalformed = "isMalformed" in error || error.problems.some(({ field }) => field === "cursor");
    return problemResponse(isMalformed ? 400 : 422, locale, { problems: error.problems });
  }
  log.error({ error }, "An API request failed");
  return problemResponse(500, locale);
}

async function answer(anonymous: Context, request: Request): Promise<Response> {
  const { pathname, searchParams } = new URL(request.url);
  let locale = askedLocale(request) ?? DEFAULT_LOCALE;
  if (request.method !== "GET" && request.method !== "HEAD")
    return problemResponse(405, locale, { headers: { Allow: "GET, HEAD" } });
  if (pathname === `${API_ROOT}/openapi.json`) return Response.json(openApiDocument(settings().publicUrl));

  try {
    const token = /^Bearer +(\S+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
    const holder = token && (await admitKey(anonymous, token));
    if (!holder) return problemResponse(401, locale, { headers: { "WWW-Authenticate": "Bearer" } });
    locale = askedLocale(request) ?? holder.locale;
    const { endpoint, params } = findRoute(pathname);
    const context = { ...anonymous, actor: holder.actor };
    return await endpoint.answer({ context, locale, params, query: valuesOf(searchParams), headers: new Headers() });
  } catch (error) {
    return answerError(error, locale);
  }
}

/** Only a key says who is asking. A browser's cookie counts for nothing here. */
export async function answerApi(anonymous: Context, request: Request): Promise<Response> {
  const response = await answer(anonymous, request);
  response.headers.set("Cache-Control", "private, no-store");
  response.headers.set("X-Content-Type-Options", "nosniff");
  return response;
}
