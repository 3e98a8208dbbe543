// Makes a large retailer out of a small one in SQL: every customer is copied with all that belongs to it.
import { withClient } from "@/db/connect";
import { groupBy } from "@/lib/platform/use-case/group-by";

interface Column {
  table: string;
  name: string;
  type: string;
  isUnique: boolean;
  /** It refers to a record that all customers share, such as a menu. */
  isShared: boolean;
}

// A customer's tables are those whose foreign keys lead to `customers`, and six that have none.
const COLUMNS = `
  with recursive owned(id) as (
    select unnest('{customers,people,readings,power_factors,bill_balances,bill_changes,credit_balances}'::regclass[])::oid
    union select conrelid from pg_constraint join owned on confrelid = id
  )
  select id::regclass::text as table, attname as name, atttypid::regtype::text as type,
    exists (select from pg_constraint where conrelid = id and contype in ('p', 'u') and conkey = array[attnum]) as "isUnique",
    exists (select from pg_constraint where conrelid = id and contype = 'f' and conkey = array[attnum]
      and confrelid not in (select * from owned)) as "isShared"
  from owned join pg_attribute on attrelid = id
  where attnum > 0 and not attisdropped and pg_get_serial_sequence(id::regclass::text, attname) is null
  order by pg_total_relation_size(id) desc, attnum`;

/** By `table.column`, the SQL for a value that is to differ with `copy`. */
type OwnValues = Record<string, string>;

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
function copyStatement(table: string, columns: readonly Column[], copies: number, values: OwnValues): string {
  return `insert into ${table} (${columns.map(({ name }) => `"${name}"`).join(", ")})
    select ${columns.map((column) => values[`${table}.${column.name}`] ?? valueInCopy(column)).join(", ")}
    from (select *, generate_series(1, ${copies}) as copy from ${table}
      ${table === "users" ? "where customer_id is not null" : ""}) original`;
}

/** Triggers and foreign keys are off meanwhile: the originals passed them, and derived balances are copied too. */
export const withoutTriggers = (url: string, statement: string): Promise<unknown> =>
  withClient(url, (client) => client.query(`set session_replication_role = replica; ${statement}`));

async function runInTwos(url: string, statements: string[]): Promise<void> {
  async function runRest(): Promise<void> {
    for (let next = statements.shift(); next; next = statements.shift()) await withoutTriggers(url, next);
  }
  await Promise.all([runRest(), runRest()]);
}

export async function cloneCustomers(url: string, copies: number, values: OwnValues = {}): Promise<void> {
  const { rows } = await withClient(url, (client) => client.query<Column>(COLUMNS));
  const tables = groupBy(rows, ({ table }) => table);
  await runInTwos(
    url,
    [...tables].map(([table, columns]) => copyStatement(table, columns, copies, values)),
  );
}

/** Leaves the tables as autovacuum would have, had they grown over years, and nothing waiting to be written. */
export const settle = (url: string): Promise<unknown> =>
  withClient(url, (client) => client.query("vacuum analyze").then(() => client.query("checkpoint")));
