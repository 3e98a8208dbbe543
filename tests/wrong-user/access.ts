// The words in which tests/wrong-user/entries says who may use each page, route and action.
import { sql } from "drizzle-orm";
import type { Context, CustomerRole, StaffRole } from "@/lib/platform/use-case/context";
import type { Day } from "@/lib/terms/calendar";

export interface Demo {
  /** The system, on the suite's own copy of the demo. */
  context: Context;
  /** The company of customer@example.com, whose records everyone else tries to reach. */
  customerId: string;
}

/** A function runs once, before the database is frozen, so it may also create the record that it names. */
export type Value = string | string[] | ((demo: Demo) => Promise<string> | string);

/** Those that the path names fill it in. The rest are the query or the form. */
export type Values = Record<string, Value>;

export interface Entry {
  audience: "anyone" | "signedIn" | "customers" | "owner" | "staff";
  values: Values;
  customerRole?: CustomerRole;
  /** The least role of the staff who may use it. */
  staff?: StaffRole;
  /** The record is the whole company's, so users of only some sites may reach it too. */
  anySite?: boolean;
}

/** Keyed `/bills/[id]`, `POST /api/imports`, `orderCopyAction`, or `staff/bills#orderCopyAction` if a name repeats. */
export type Access = Record<string, Entry | Entry[]>;

type Options = Pick<Entry, "staff" | "anySite">;

const entry =
  (audience: Entry["audience"], customerRole?: CustomerRole) =>
  (values: Values = {}, options: Options = {}): Entry => ({ audience, customerRole, values, ...options });

/** Needs no sign-in, and shows nothing of any customer. */
export const anyone = entry("anyone");
/** Any user, on their own account. */
export const signedIn = entry("signedIn");
/** Any customer's user, who must be shown only their own. */
export const customers = entry("customers", "viewer");
export const customerAdmins = entry("customers", "administrator");
/** Names a record of the demo's customer, which others must be denied. */
export const owner = entry("owner", "viewer");
export const ownerAdmin = entry("owner", "administrator");
export const staff = (role: StaffRole, values: Values = {}): Entry => ({ audience: "staff", staff: role, values });

/** The first column of a query's first row. `:customer` stands for the demo customer's id. */
export const valueOf =
  (query: string): Value =>
  async ({ context, customerId }) => {
    const { rows } = await context.db.execute(sql.raw(query.replaceAll(":customer", `'${customerId}'`)));
    if (!rows[0]) throw new Error(`The demo has no row for: ${query}`);
    return String(Object.values(rows[0])[0]);
  };

export const anyId = (table: string, where = "true"): Value =>
  valueOf(`select id from ${table} where ${where} limit 1`);
export const ownId = (table: string, where = "true"): Value => anyId(table, `customer_id = :customer and (${where})`);

export const customerId: Value = (demo) => demo.customerId;
export const today: Value = (demo): Day => demo.context.today;
