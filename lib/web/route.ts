import type { Locale } from "@/lib/i18n/locale";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { isRefusal } from "@/lib/i18n/refusal";
import { actorOfVisit, type Visit } from "@/lib/platform/accounts/visit";
import { isBusy, isForbidden, isNotFound } from "@/lib/platform/use-case/errors";
import { type Download, downloadResponse } from "./download";
import { valuesOf, type FormValues } from "./form-state";
import { signInPath } from "./guard";
import { currentLocale } from "./locale";
import { readInOtherCompany } from "./other-company";
import { withQuery } from "./query";
import { currentVisit, isBackOfficePath } from "./visit";

export interface RouteRequest<Params = { id: string }> {
  context: Visit;
  locale: Locale;
  params: Params;
  query: FormValues;
  request: Request;
}

type Handler = (request: Request, route: { params: Promise<unknown> }) => Promise<Response>;

/** The check that server actions get from Next.js: a request that changes something comes from our own pages. */
function isCrossSite({ method, headers }: Request): boolean {
  if (method === "GET" || method === "HEAD") return false;
  const origin = headers.get("origin");
  const host = headers.get("x-forwarded-host") ?? headers.get("host");
  return origin !== null && (!URL.canParse(origin) || new URL(origin).host !== host);
}

/** Staff and customers share downloads. One that is linked from the back office is staff's, even while viewing a customer. */
async function visitOf({ headers }: Request): Promise<Visit> {
  const visit = await currentVisit();
  const from = headers.get("referer") ?? "";
  const isBackOffice = URL.canParse(from) && isBackOfficePath(new URL(from).pathname);
  return isBackOffice ? { ...visit, actor: actorOfVisit(visit.signedIn, { isBackOffice }) } : visit;
}

async function answer<Params>(
  handle: (request: RouteRequest<Params>) => Promise<Response>,
  request: Request,
  params: Params,
): Promise<Response> {
  const [context, locale] = await Promise.all([visitOf(request), currentLocale()]);
  const words = layoutMessages[locale];
  const url = new URL(request.url);
  const isRead = request.method === "GET" || request.method === "HEAD";
  const turnDown = (status: number, problems: { message: string; field?: string }[]): Response =>
    isRead
      ? new Response(problems.map(({ message }) => message).join("\n"), {
          status,
          headers: { "Content-Type": "text/plain; charset=utf-8" },
        })
      : Response.json({ problems }, { status });

  if (context.actor.kind === "anonymous") {
    if (!isRead) return turnDown(401, [{ message: words.signInAgain }]);
    // Signing in must end on a page, so it leads to one that starts the download.
    const next = withQuery("/download", { file: url.pathname + url.search });
    return new Response(null, { status: 307, headers: { Location: signInPath(context.signedIn?.awaiting, next) } });
  }
  if (isCrossSite(request)) return turnDown(403, [{ message: words.forbidden }]);
  const handleAs = (visit: Visit): Promise<Response> =>
    handle({ context: visit, locale, params, query: valuesOf(url.searchParams), request });
  try {
    return await handleAs(context);
  } catch (error) {
    if (isNotFound(error)) {
      const elsewhere = isRead ? await readInOtherCompany(context, handleAs) : undefined;
      return elsewhere?.result ?? turnDown(404, [{ message: words.notFound }]);
    }
    if (isForbidden(error)) return turnDown(403, [{ message: words.forbidden }]);
    if (isBusy(error)) return turnDown(503, [{ message: words.busy }]);
    if (!isRefusal(error)) throw error;
    return turnDown(
      422,
      error.problems.map(({ text, field }) => ({ message: text[locale], field })),
    );
  }
}

/** A route for signed-in users, whose answer is never cached. The use case that it calls checks the role. */
export function signedInRoute<Params = { id: string }>(
  handle: (request: RouteRequest<Params>) => Promise<Response>,
): Handler {
  return async (request, route) => {
    const response = await answer(handle, request, (await route.params) as Params);
    response.headers.set("Cache-Control", "private, no-store");
    response.headers.set("X-Content-Type-Options", "nosniff");
    return response;
  };
}

export function downloadRoute<Params = { id: string }>(
  make: (request: RouteRequest<Params>) => Promise<Download>,
): Handler {
  return signedInRoute<Params>(async (request) => downloadResponse(await make(request)));
}
