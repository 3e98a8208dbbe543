import { headers } from "next/headers";
import NextAuth, { type NextAuthConfig } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { SESSION_LIFETIME_MS } from "@/lib/platform/accounts/sessions";
import { log } from "@/lib/platform/runtime/log";
import { isHttps } from "./security-headers";

/** A cookie that cannot be read, such as another installation's on the same host, only means "not signed in". */
function logUnlessUnreadable(error: Error): void {
  if (!("type" in error && error.type === "JWTSessionError")) log.error({ error }, "Could not handle a session cookie");
}

// next-auth keeps the encrypted cookie. It cannot revoke one, so all that the cookie holds is the token of a session
// row. Its HTTP endpoints are not mounted: the only way to a cookie is through the sign-in actions.
const { auth, signIn, signOut } = NextAuth(async (): Promise<NextAuthConfig> => {
  const secure = isHttps(await headers());
  return {
    trustHost: true,
    useSecureCookies: secure,
    cookies: { sessionToken: { name: `${secure ? "__Host-" : ""}denki-session` } },
    session: { strategy: "jwt", maxAge: SESSION_LIFETIME_MS / 1000 },
    providers: [Credentials({ authorize: ({ token }) => (typeof token === "string" ? { id: token } : null) })],
    callbacks: { session: ({ session, token }) => ({ ...session, user: { id: token.sub } }) },
    logger: { error: logUnlessUnreadable },
  };
});

export async function readSessionToken(): Promise<string | undefined> {
  return (await auth())?.user?.id;
}

/** Redirect afterwards: the rest of this request still sees the old cookie. */
export async function writeSessionToken(token: string): Promise<void> {
  await signIn("credentials", { token, redirect: false, redirectTo: "/" });
}

export async function clearSessionToken(): Promise<void> {
  await signOut({ redirect: false, redirectTo: "/" });
}
