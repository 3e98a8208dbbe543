import { headers } from "next/headers";
import { cache } from "react";
import { resumeSession } from "@/lib/platform/accounts/sessions";
import { actorOfVisit, type Visit } from "@/lib/platform/accounts/visit";
import { createContext } from "@/lib/platform/runtime/context";
import { settings } from "@/lib/platform/runtime/settings";
import { ANONYMOUS } from "@/lib/platform/use-case/context";
import { WIRING } from "@/lib/wiring";
import { clientAddress } from "./client-address";
import { PATH_HEADER } from "./names";
import { localPath } from "./query";
import { readSessionToken } from "./session-cookie";

/** The path and query that were asked for. Unknown under /api, which the proxy skips. */
export async function currentPath(): Promise<string | undefined> {
  return localPath((await headers()).get(PATH_HEADER));
}

function clientOf(sent: Headers): Visit["client"] {
  return {
    address: clientAddress(sent.get("x-forwarded-for"), settings().trustedProxyHops),
    userAgent: sent.get("user-agent")?.slice(0, 300) ?? "",
  };
}

export const isBackOfficePath = (path: string): boolean => /^\/staff\b/.test(path);

/** Who is asking. Read once for all the parts of a page. */
export const currentVisit = cache(async (): Promise<Visit> => {
  const [sent, token] = await Promise.all([headers(), readSessionToken()]);
  const path = sent.get(PATH_HEADER);
  const context = createContext(ANONYMOUS, WIRING);
  const signedIn = token ? await resumeSession(context, token) : null;
  const isBackOffice = path === null || isBackOfficePath(path);
  return { ...context, signedIn, actor: actorOfVisit(signedIn, { isBackOffice }), client: clientOf(sent) };
});
