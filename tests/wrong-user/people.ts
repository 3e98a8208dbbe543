import { randomUUID } from "node:crypto";
import { eq, sql } from "drizzle-orm";
import { sessions, type User, users } from "@/db/schema/accounts";
import { sites } from "@/db/schema/customers";
import { STAFF_ROLES, type Context } from "@/lib/platform/use-case/context";
import { createUser, PASSWORD } from "../support/users";
import type { Entry } from "./access";
import { Client } from "./client";

export type Person =
  | "nobody"
  | "passwordOnly"
  | "disabledCustomer"
  | "disabledStaff"
  | "billedSiteAdmin"
  | "customerAdmin"
  | "viewer"
  | "oneSiteAdmin"
  | "oneSiteViewer"
  | "otherCustomer"
  | "viewingStaff"
  | "operator"
  | "approver"
  | "administrator";

/** The disabled ones still hold the sessions that they had before. */
export const STRANGERS: Person[] = ["nobody", "passwordOnly", "disabledCustomer", "disabledStaff"];

const SIGN_IN = { name: "signInAction", file: "(auth)/actions.ts" };
const START_VIEWING = { name: "startViewingAction", file: "actions.ts" };

export interface Companies {
  customerId: string;
  otherCustomerId: string;
  /** One of the customer's sites that have bills, and the only site of `billedSiteAdmin`. */
  billedSiteId: string;
}

/** The only site of the one-site users. It has nothing on it, so every record of the demo is closed to them. */
export const SPARE_SITE = {
  id: randomUUID(),
  name: "権限確認用の倉庫",
  supplyPoint: "03".padEnd(22, "9"),
  area: "tokyo",
} as const;

export async function signInEveryone(
  origin: string,
  context: Context,
  { customerId, otherCustomerId, billedSiteId }: Companies,
): Promise<Record<Person, Client>> {
  await context.db.insert(sites).values({ ...SPARE_SITE, customerId });
  const signIn = async (user: Parameters<typeof createUser>[1]): Promise<Client> => {
    const client = new Client(origin);
    const { email } = await createUser(context, { isDemo: true, secondFactor: false, ...user });
    const { redirect } = await client.act(SIGN_IN, { email, password: PASSWORD, next: "/account" });
    if (!redirect) throw new Error(`${email} could not sign in`);
    return client;
  };
  const oneSite: Partial<User> = { customerId, siteIds: [SPARE_SITE.id] };
  const people = {
    nobody: new Client(origin),
    passwordOnly: await signIn({ role: "administrator", secondFactor: true }),
    disabledCustomer: await signIn({ role: "administrator", customerId, name: "disabled" }),
    disabledStaff: await signIn({ role: "administrator", name: "disabled" }),
    billedSiteAdmin: await signIn({ role: "administrator", customerId, siteIds: [billedSiteId] }),
    customerAdmin: await signIn({ role: "administrator", customerId }),
    viewer: await signIn({ role: "viewer", customerId }),
    oneSiteAdmin: await signIn({ role: "administrator", ...oneSite }),
    oneSiteViewer: await signIn({ role: "viewer", ...oneSite }),
    otherCustomer: await signIn({ role: "administrator", customerId: otherCustomerId }),
    viewingStaff: await signIn({ role: "administrator" }),
    operator: await signIn({ role: "operator" }),
    approver: await signIn({ role: "approver" }),
    administrator: await signIn({ role: "administrator", name: "administrator" }),
  };
  await context.db.update(users).set({ disabledAt: context.now }).where(eq(users.name, "disabled"));
  await people.viewingStaff.act(START_VIEWING, { customerId }, "staff");
  // Dated ahead, so that no session expires or notes its last use while writes are being counted.
  const ahead = sql`now() + interval '1 day'`;
  await context.db.update(sessions).set({ startedAt: ahead, lastSeenAt: ahead });
  return people;
}

export interface Cast {
  /** Must get in. That shows that the others were turned away for who they are, not for a malformed request. */
  allowed: Person[];
  denied: Person[];
  /** May get in, but must not be shown what is not theirs. */
  watched: Person[];
}

export function castOf({ audience, customerRole, staff, anySite }: Entry, isRead: boolean): Cast {
  const lowerStaff = STAFF_ROLES.slice(0, staff && STAFF_ROLES.indexOf(staff));
  if (audience === "anyone") return { allowed: isRead ? ["nobody"] : [], denied: [], watched: [] };
  if (audience === "staff")
    return {
      allowed: [staff!],
      denied: [...STRANGERS, "customerAdmin", "otherCustomer", "oneSiteViewer", ...lowerStaff],
      watched: [],
    };
  if (audience === "signedIn") return { allowed: ["oneSiteViewer", "operator"], denied: STRANGERS, watched: [] };

  const forAdmins = customerRole === "administrator";
  const oneSite: Person = forAdmins ? "oneSiteAdmin" : "oneSiteViewer";
  const outsiders: Person[] = ["otherCustomer", oneSite];
  const shutOut = audience === "owner" ? outsiders.filter((person) => !(anySite && person === oneSite)) : [];
  const readers: Person[] = forAdmins ? ["viewer", "oneSiteViewer", "viewingStaff"] : [];
  return {
    allowed: [forAdmins ? "customerAdmin" : "viewer", ...(staff ? [staff] : [])],
    // Staff may read all that customers can, but change it only where the entry says so.
    denied: [...STRANGERS, ...shutOut, ...readers, ...(isRead && !staff ? [] : lowerStaff)],
    // Whether a record is of the billed site is not known here, so that user is only held to seeing no other's.
    watched: [
      ...outsiders.filter((person) => !shutOut.includes(person)),
      ...(isRead ? (["billedSiteAdmin"] as const) : []),
    ],
  };
}
