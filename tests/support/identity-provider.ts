import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import Provider from "oidc-provider";

export interface IdentityProvider {
  settings: Record<string, string>;
  /** Who the next browser turns out to be. Without anyone, it declines to sign in. */
  claims?: { email: string; email_verified: boolean };
  stop(): Promise<void>;
}

/** A real OpenID Connect provider on loopback, with one client. Only its sign-in page is ours. */
export async function startIdentityProvider(portalUrl: string): Promise<IdentityProvider> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const [clientId, clientSecret] = ["portal", "a-secret-for-tests-only"];
  const running: IdentityProvider = {
    settings: { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: clientId, OIDC_CLIENT_SECRET: clientSecret },
    async stop() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
  const provider = new Provider(issuer, {
    clients: [
      { client_id: clientId, client_secret: clientSecret, redirect_uris: [`${portalUrl}/api/auth/callback/oidc`] },
    ],
    claims: { email: ["email", "email_verified"] },
    cookies: { keys: [clientSecret] },
    ttl: { Interaction: 600, Grant: 600, Session: 600, AccessToken: 600, IdToken: 600 },
    features: { devInteractions: { enabled: false } },
    findAccount: (_, accountId) => ({ accountId, claims: () => ({ sub: accountId, ...running.claims }) }),
  });

  const answer = provider.callback();
  server.on("request", async (request, response) => {
    if (!request.url?.startsWith("/interaction/")) return answer(request, response);
    if (!running.claims) return provider.interactionFinished(request, response, { error: "access_denied" });
    const accountId = running.claims.email;
    const grant = new provider.Grant({ accountId, clientId });
    grant.addOIDCScope("openid email");
    await provider.interactionFinished(request, response, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    });
  });
  return running;
}
