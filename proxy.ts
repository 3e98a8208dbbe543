import { NextResponse, type NextRequest } from "next/server";
import { PATH_HEADER } from "@/lib/web/names";
import { contentSecurityPolicy, isHttps, SECURITY_HEADERS, STRICT_TRANSPORT } from "@/lib/web/security-headers";

/** Sets headers only. Who may see what is decided by each page, route and use case. */
export function proxy(request: NextRequest): NextResponse {
  const policy = contentSecurityPolicy(btoa(crypto.randomUUID()));
  const forwarded = new Headers(request.headers);
  // Next.js takes the nonce for its scripts from the request's copy of the policy.
  forwarded.set("Content-Security-Policy", policy);
  forwarded.set(PATH_HEADER, request.nextUrl.pathname + request.nextUrl.search);

  const response = NextResponse.next({ request: { headers: forwarded }, headers: SECURITY_HEADERS });
  response.headers.set("Content-Security-Policy", policy);
  if (isHttps(request.headers)) response.headers.set("Strict-Transport-Security", STRICT_TRANSPORT);
  return response;
}

// Next.js buffers and cuts the body of any request that passes through here, so uploads go to /api.
export const config = { matcher: "/((?!api/|_next/static/).*)" };
