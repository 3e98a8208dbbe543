import { sql } from "drizzle-orm";
import type { Database } from "@/db/database";

/**
 * From here on, a transaction that has changed any row is counted as it commits, and can be made to fail there. The
 * count is a sequence, which no rollback takes back. So every request meets the same data, in any order.
 */
export async function watchWrites(db: Database): Promise<void> {
  await db.execute(sql`
    create schema watch;
    create sequence watch.writes;
    create table watch.mode as select false as frozen;
    create function watch.count_write() returns trigger language plpgsql as $$
    begin
      -- A key's requests are counted against its limit, whatever they ask for.
      if tg_table_name = 'throttles' and to_jsonb(new) ->> 'key' like 'apiRequests:%' then return null; end if;
      perform nextval('watch.writes');
      if (select frozen from watch.mode) then raise 'The wrong-user suite has frozen the database'; end if;
      return null;
    end $$;
    do $$
    declare watched text;
    begin
      for watched in select format('%I.%I', schemaname, tablename) from pg_tables where schemaname = 'public' loop
        execute format('create constraint trigger watch after insert or update or delete on %s
          initially deferred for each row execute function watch.count_write()', watched);
      end loop;
    end $$;
    create constraint trigger watch after insert on pgboss.job
      initially deferred for each row execute function watch.count_write()`);
}

export async function freeze(db: Database, frozen: boolean): Promise<void> {
  await db.execute(sql`update watch.mode set frozen = ${frozen}`);
}

export async function writeCount(db: Database): Promise<number> {
  const { rows } = await db.execute<{ count: string }>(
    sql`select last_value + is_called::int as count from watch.writes`,
  );
  return Number(rows[0]!.count);
}

/** The worker's own writes must be over before any are counted. */
export async function waitingJobs(db: Database): Promise<number> {
  const { rows } = await db.execute(sql`select from pgboss.job where state < 'completed'`);
  return rows.length;
}
