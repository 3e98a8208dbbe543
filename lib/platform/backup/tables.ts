import pg from "pg";

export interface Table {
  name: string;
  columns: string[];
}

/** From the catalogue, so that a table added later is in every backup without a word here. */
export async function loadTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    select relname::text as name, array_agg(attname::text order by attnum) as columns
    from pg_class join pg_attribute on attrelid = pg_class.oid
    where relnamespace = 'public'::regnamespace and relkind = 'r'
      and attnum > 0 and not attisdropped and attgenerated = ''
    group by relname order by relname`);
  return rows;
}

export const qualified = (name: string): string => `public.${pg.escapeIdentifier(name)}`;

export const copyTarget = ({ name, columns }: Table): string =>
  `${qualified(name)} (${columns.map((column) => pg.escapeIdentifier(column)).join(", ")})`;
