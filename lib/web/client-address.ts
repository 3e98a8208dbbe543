/**
 * The address that the outermost of our own proxies saw. Each proxy adds one to `X-Forwarded-For`, and a client can
 * write any that stand before those.
 */
export function clientAddress(forwardedFor: string | null, trustedHops: number): string {
  const [entry = ""] = (forwardedFor ?? "").split(",").slice(-trustedHops);
  // Some proxies add the port, which differs for every connection.
  const address = entry.trim().replace(/^\[(.*)\](?::\d+)?$|^((?:::ffff:)?[\d.]+):\d+$/i, "$1$2");
  return address
    .toLowerCase()
    .replace(/^::ffff:/, "")
    .slice(0, 45);
}
