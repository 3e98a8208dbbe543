import type pg from "pg";

/** For each connection, since PostgreSQL holds a plan in memory for each. */
const MOST_PREPARED = 200;

const isRead = (query: unknown): query is pg.QueryConfig =>
  query instanceof Object && !("submit" in query) && "text" in query && /^\s*(select|with)\b/.test(String(query.text));

/**
 * Gives a connection's reads names, under which PostgreSQL keeps them parsed and, where one plan suits all values,
 * planned. A page's queries take longer to plan than to run.
 */
export function prepareReads(client: pg.PoolClient): void {
  const names = new Map<string, string>();
  const send: (query: unknown, ...rest: unknown[]) => unknown = client.query.bind(client) as () => unknown;
  client.query = ((query: unknown, ...rest: unknown[]) => {
    if (!isRead(query)) return send(query, ...rest);
    if (!names.has(query.text) && names.size < MOST_PREPARED) names.set(query.text, `read${names.size}`);
    return send({ ...query, name: names.get(query.text) }, ...rest);
  }) as pg.PoolClient["query"];
}
