import { cookies, headers } from "next/headers";
import { redirect } from "next/navigation";
import { NextRequest } from "next/server";
import NextAuth, { type NextAuthConfig, type NextAuthResult } from "next-auth";
import { signInByProvider } from "@/lib/platform/accounts/sign-in-by-provider";
import { log } from "@/lib/platform/runtime/log";
import { settings, type Settings } from "@/lib/platform/runtime/settings";
import { localPath, withQuery } from "./query";
import { isHttps } from "./security-headers";
import { pageAfter } from "./session-action";
import { writeSessionToken } from "./session-cookie";
import { currentVisit } from "./visit";

const PROVIDER_ID = "oidc";
const CALLBACK_PATH = `/api/auth/callback/${PROVIDER_ID}`;
/** Holds the page first asked for, while the browser is at the provider. */
const NEXT_COOKIE = "denki-next";

const backToSignIn = (problem: "refused" | "failed", next?: string): string =>
  withQuery("/login", { provider: problem, next });

/**
 * next-auth speaks the protocol: discovery, PKCE, state, nonce and the exchange of the code. It stops once it has the
 * claims, so that it never writes a session of its own.
 */
async function relyingParty(
  provider: NonNullable<Settings["provider"]>,
  onClaims?: (claims: unknown) => void,
): Promise<NextAuthResult> {
  const config: NextAuthConfig = {
    trustHost: true,
    basePath: "/api/auth",
    useSecureCookies: isHttps(await headers()),
    cookies: { callbackUrl: { name: NEXT_COOKIE } },
    // Without `idToken`, the claims come from the userinfo endpoint, which is where the standard puts the address.
    providers: [
      {
        id: PROVIDER_ID,
        name: PROVIDER_ID,
        type: "oidc",
        ...provider,
        idToken: false,
        checks: ["pkce", "state", "nonce"],
      },
    ],
    callbacks: {
      redirect: ({ url }) => localPath(url) ?? "/",
      signIn({ profile }) {
        onClaims?.(profile);
        return "/";
      },
    },
    logger: { error: (error) => log.warn({ error }, "Single sign-on failed") },
  };
  return NextAuth(config);
}

/** Sends the browser to the provider. */
export async function startProviderSignIn(request: Request): Promise<never> {
  const { provider, publicUrl } = settings();
  if (!provider) redirect("/login");
  const next = localPath(new URL(request.url).searchParams.get("next"));
  const { signIn } = await relyingParty(provider);
  const address: unknown = await signIn(
    PROVIDER_ID,
    { redirect: false, redirectTo: next ?? "/" },
    { redirect_uri: publicUrl + CALLBACK_PATH, scope: "openid email" },
  );
  // Where the provider cannot be reached, next-auth gives the address of an error page that we do not mount.
  const isProviders =
    typeof address === "string" && URL.canParse(address) && new URL(address).searchParams.has("state");
  redirect(isProviders ? address : backToSignIn("failed", next));
}

/** Where the provider sends the browser back to. */
export async function finishProviderSignIn(request: Request): Promise<Response> {
  const { provider, publicUrl } = settings();
  if (!provider) redirect("/login");
  const asked = localPath((await cookies()).get(NEXT_COOKIE)?.value);
  const next = asked === "/" ? undefined : asked;

  let claims: unknown;
  const { handlers } = await relyingParty(provider, (given) => (claims = given));
  // The address must be the one that the provider was given, whatever name a reverse proxy knows this server by.
  const asRegistered = new NextRequest(publicUrl + CALLBACK_PATH + new URL(request.url).search, {
    headers: request.headers,
  });
  const answer = await handlers.GET(asRegistered);

  const session = claims ? await signInByProvider(await currentVisit(), claims) : undefined;
  if (session) await writeSessionToken(session.token);
  const Location = session ? pageAfter(session, { next }) : backToSignIn(claims ? "refused" : "failed", next);
  const response = new Response(null, { status: 303, headers: { Location, "Cache-Control": "no-store" } });
  for (const spent of answer.headers.getSetCookie()) response.headers.append("Set-Cookie", spent);
  return response;
}
