import { sql } from "drizzle-orm";
import type { Database } from "@/db/database";
import { formats } from "@/lib/i18n/format";
import { SPARE_SITE, STRANGERS, type Companies, type Person } from "./people";

/** A value that gives a customer's record away if it appears in an answer. */
export interface Mark {
  text: string;
  customerId: string;
  siteId: string | null;
}

const TELLING_COLUMNS = ["id", "number", "reference", "supply_point"];
const SHORTEST_MARK = 5;
/** Such as the serial number in a bank's file, which can be anyone's. */
const SHORT_NUMBER = "^[0-9]{1,9}$";

/** The ids and numbers in every table that has a customer, so a new table is covered without being named here. */
export async function collectMarks(db: Database): Promise<Mark[]> {
  const { rows: tables } = await db.execute<{ name: string; columns: string[] }>(sql`
    select table_name as name, array_agg(column_name::text) filter (where data_type in ('uuid', 'text')) as columns
    from information_schema.columns where table_schema = 'public' and table_name <> 'audit_log'
    group by table_name having bool_or(column_name = 'customer_id')`);
  const selects = tables.flatMap(({ name, columns }) => {
    const siteId = name === "sites" ? "id" : columns.includes("site_id") ? "site_id" : "null::uuid";
    const wording = [...TELLING_COLUMNS, ...(name === "sites" ? ["name"] : [])].filter((column) =>
      columns.includes(column),
    );
    return wording.map((column) => `select ${column}::text, customer_id, ${siteId} from ${name}`);
  });
  const ofCustomers = ["id", "number", "name"].map((column) => `select ${column}::text, id, null::uuid from customers`);
  const { rows } = await db.execute<{ text: string; customerId: string; siteId: string | null }>(
    sql.raw(`select * from (${[...selects, ...ofCustomers].join(" union ")}) as marks (text, "customerId", "siteId")
      where "customerId" is not null and length(text) >= ${SHORTEST_MARK} and text !~ '${SHORT_NUMBER}'`),
  );
  return rows.flatMap((row) =>
    [...new Set([row.text, formats.ja.supplyPoint(row.text)])].map((text) => ({ ...row, text })),
  );
}

export function marksHiddenFrom(person: Person, marks: readonly Mark[], companies: Companies): string[] {
  if (["operator", "approver", "administrator"].includes(person)) return [];
  const isInOther = ["otherCustomer", "twoCompanies", "formerColleague"].includes(person);
  const own = isInOther ? companies.otherCustomerId : companies.customerId;
  const onlySite =
    person === "billedSiteAdmin" ? companies.billedSiteId : person.startsWith("oneSite") && SPARE_SITE.id;
  const isHidden = ({ customerId, siteId }: Mark): boolean =>
    [...STRANGERS, "revokedKey"].includes(person) ||
    customerId !== own ||
    Boolean(onlySite && siteId && siteId !== onlySite);
  // Two customers may give their sites the same name.
  const known = new Set(marks.filter((mark) => !isHidden(mark)).map(({ text }) => text));
  return marks.filter((mark) => isHidden(mark) && !known.has(mark.text)).map(({ text }) => text);
}

const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/g;

/** Gives a function that finds the marks in an answer. Ids are most of them, and are looked up rather than searched for. */
export function finderOf(hidden: readonly string[]): (body: string) => string[] {
  const ids = new Set(hidden.filter((text) => text.match(UUID)));
  const others = hidden.filter((text) => !ids.has(text)).map((text) => text.replace(/[^\p{L}\d\s-]/gu, "[^]"));
  const pattern = new RegExp(`(?<![\\dA-Za-z])(?:${["(?!)", ...others].join("|")})(?![\\dA-Za-z])`, "g");
  return (body) => [
    ...new Set([...(body.match(UUID) ?? []).filter((id) => ids.has(id)), ...(body.match(pattern) ?? [])]),
  ];
}
