import { headers } from "next/headers";
import NextAuth, { type NextAuthConfig } from "next-auth";
import { getToken } from "next-auth/jwt";
import Credentials from "next-auth/providers/credentials";
import { SESSION_LIFETIME_MS } from "@/lib/platform/accounts/sessions";
import { log } from "@/lib/platform/runtime/log";
import { isHttps } from "./security-headers";

/** A cookie that cannot be read, such as another installation's on the same host, only means "not signed in". */
function logUnlessUnreadable(error: Error): void {
  if (!("type" in error && error.type === "JWTSessionError")) log.error({ error }, "Could not handle a session cookie");
}

const cookieName = (isSecure: boolean): string => `${isSecure ? "__Host-" : ""}denki-session`;

// next-auth keeps the encrypted cookie. It cannot revoke one, so all that the cookie holds is the token of a session
// row. Its HTTP endpoints are not mounted: the only way to a cookie is through the sign-in actions.
const { signIn, signOut } = NextAuth(async (): Promise<NextAuthConfig> => {
  const secure = isHttps(await headers());
  return {
    trustHost: true,
    useSecureCookies: secure,
    cookies: { sessionToken: { name: cookieName(secure) } },
    session: { strategy: "jwt", maxAge: SESSION_LIFETIME_MS / 1000 },
    providers: [Credentials({ authorize: ({ token }) => (typeof token === "string" ? { id: token } : null) })],
    logger: { error: logUnlessUnreadable },
  };
});

/** Not by `auth()`, which would also encrypt a new cookie for each page. Only the cookie counts, not a bearer token. */
export async function readSessionToken(): Promise<string | undefined> {
  const sent = await headers();
  const token = await getToken({
    req: { headers: { cookie: sent.get("cookie") ?? "" } },
    cookieName: cookieName(isHttps(sent)),
    secret: process.env.AUTH_SECRET,
  });
  return token?.sub;
}

/** Redirect afterwards: the rest of this request still sees the old cookie. */
export async function writeSessionToken(token: string): Promise<void> {
  await signIn("credentials", { token, redirect: false, redirectTo: "/" });
}

export async function clearSessionToken(): Promise<void> {
  await signOut({ redirect: false, redirectTo: "/" });
}
