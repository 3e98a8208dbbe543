/** Only scripts that carry this request's nonce run. Styles may be inline, since charts are drawn with them. */
export function contentSecurityPolicy(nonce: string): string {
  // React's development build needs `eval` for its stack traces.
  const development = process.env.NODE_ENV === "development" ? " 'unsafe-eval'" : "";
  return [
    "default-src 'self'",
    `script-src 'nonce-${nonce}' 'strict-dynamic'${development}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

export const SECURITY_HEADERS = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Permissions-Policy": "camera=(), microphone=(), geolocation=(), payment=()",
  "Referrer-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
  "X-Frame-Options": "DENY",
};

export const STRICT_TRANSPORT = "max-age=31536000; includeSubDomains";

/** Whether the browser reached us by HTTPS, which ends at a reverse proxy. */
export const isHttps = (headers: Headers): boolean =>
  headers.get("x-forwarded-proto")?.startsWith("https") === true ||
  process.env.PUBLIC_URL?.startsWith("https:") === true;
