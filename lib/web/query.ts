type QueryValue = string | number | boolean | readonly string[] | null | undefined;

/** A path with a query. Blank values are left out, and so is what every form sends about itself. */
export function withQuery(path: string, values: Readonly<Record<string, QueryValue>>): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(values)) {
    if (name === "idempotencyKey" || name === "formUserId") continue;
    for (const each of [value ?? []].flat()) if (each !== "" && each !== false) query.append(name, String(each));
  }
  return query.size > 0 ? `${path}?${query}` : path;
}

/** The path if it stays on this site, for a redirect to somewhere that a visitor named. */
export function localPath(path: unknown): string | undefined {
  // Browsers read a backslash as a slash, skip tabs, and resolve "/.//host" to "//host".
  const isPlain = typeof path === "string" && /^\/[!-[\]-~]*$/.test(path);
  return isPlain && !path.split("?")[0]?.includes("//") ? path : undefined;
}
