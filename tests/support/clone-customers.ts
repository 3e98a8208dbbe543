// Makes a large retailer out of a small one in SQL: every customer is copied with all that belongs to it.
import { withClient } from "@/db/connect";

interface Column {
  table: string;
  name: string;
  type: string;
  isUnique: boolean;
  /** It refers to a record that all customers share, such as a menu. */
  isShared: boolean;
}

// A customer's tables are those whose foreign keys lead to `customers`, and four that have none.
const COLUMNS = `
  with recursive owned(id) as (
    select unnest('{customers,readings,power_factors,bill_balances,credit_balances}'::regclass[])::oid
    union select conrelid from pg_constraint join owned on confrelid = id
  )
  select id::regclass::text as table, attname as name, atttypid::regtype::text as type,
    exists (select from pg_constraint where conrelid = id and contype in ('p', 'u') and conkey = array[attnum]) as "isUnique",
    exists (select from pg_constraint where conrelid = id and contype = 'f' and conkey = array[attnum]
      and confrelid not in (select * from owned)) as "isShared"
  from owned join pg_attribute on attrelid = id
  where attnum > 0 and not attisdropped and pg_get_serial_sequence(id::regclass::text, attname) is null
  order by (select relpages from pg_class where oid = id) desc, attnum`;

const UUID = "[0-9a-f]{8}-[0-9a-f-]{27}";

/** The SQL for the id that a record has in a copy. */
export const idInCopy = (id: string, copy = "copy"): string => `md5(${id}::text || ${copy})::uuid`;

export const emailInCopy = (email: string, copy: number): string => `${copy}-${email}`;

function valueInCopy({ name, type, isUnique, isShared }: Column): string {
  const value = `original."${name}"`;
  if (type === "uuid" && !isShared) return idInCopy(value);
  if (type === "uuid[]") return `(select array_agg(${idInCopy("each")}) from unnest(${value}) each)`;
  if (name === "supply_point") return `overlay(${value} placing '99' || lpad(copy::text, 5, '0') from 3)`;
  if (name === "email") return `copy || '-' || ${value}`;
  if (!isUnique) return value;
  // A key such as `interest:<id>` follows its record.
  const named = `substring(${value} from '${UUID}')`;
  return `coalesce(replace(${value}, ${named}, ${idInCopy(named)}::text), ${value} || '-' || copy)`;
}

/** Each row's copies lie together, so that one customer's rows are scattered as months of real use would leave them. */
function copyStatement(table: string, columns: readonly Column[], copies: number): string {
  return `insert into ${table} (${columns.map(({ name }) => `"${name}"`).join(", ")})
    select ${columns.map(valueInCopy).join(", ")}
    from (select *, generate_series(1, ${copies}) as copy from ${table}
      ${table === "users" ? "where customer_id is not null" : ""}) original`;
}

/** Triggers and foreign keys are off meanwhile: the originals passed them, and derived balances are copied too. */
export const withoutTriggers = (url: string, statement: string): Promise<unknown> =>
  withClient(url, (client) => client.query(`set session_replication_role = replica; ${statement}`));

export async function cloneCustomers(url: string, copies: number): Promise<void> {
  const { rows } = await withClient(url, (client) => client.query<Column>(COLUMNS));
  const tables = [...new Set(rows.map(({ table }) => table))];
  async function copyTables(): Promise<void> {
    for (let table = tables.shift(); table; table = tables.shift()) {
      const columns = rows.filter((column) => column.table === table);
      await withoutTriggers(url, copyStatement(table, columns, copies));
      // As autovacuum would have left tables that grew over years.
      await withClient(url, (client) => client.query(`vacuum (analyze, process_toast false) ${table}`));
    }
  }
  await Promise.all([copyTables(), copyTables()]);
  await withClient(url, (client) => client.query("checkpoint"));
}
