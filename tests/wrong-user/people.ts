import { randomUUID } from "node:crypto";
import { eq, sql } from "drizzle-orm";
import { apiKeys, sessions, type User, users } from "@/db/schema/accounts";
import { sites } from "@/db/schema/customers";
import { createKey, createKeyFor } from "@/lib/platform/api-keys/create-key";
import { revokeKeysOf } from "@/lib/platform/api-keys/manage-keys";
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
  | "twoCompanies"
  | "formerColleague"
  | "oneSiteKey"
  | "revokedKey"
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

/** The user, in the demo's company, of the person with two companies. */
export const SHARED_NAME = "Shared accountant";

export async function signInEveryone(
  origin: string,
  context: Context,
  { customerId, otherCustomerId, billedSiteId }: Companies,
): Promise<Record<Person, Client>> {
  await context.db.insert(sites).values({ ...SPARE_SITE, customerId });
  /** `alsoAs` is the same person's user in another company, which their session does not start in. */
  const signIn = async (user: Parameters<typeof createUser>[1], alsoAs?: Partial<User>): Promise<Client> => {
    const client = new Client(origin);
    const { email, customerId: own } = await createUser(context, { isDemo: true, secondFactor: false, ...user });
    if (own) client.key = await createKeyFor(context, { email });
    if (alsoAs) await createUser(context, { role: "administrator", customerId, email, ...alsoAs });
    const { redirect } = await client.act(SIGN_IN, { email, password: PASSWORD, next: "/account" });
    if (!redirect) throw new Error(`${email} could not sign in`);
    return client;
  };
  /** A program with a key that an administrator of all sites made. It has no cookie. */
  const withKey = async (scope: object, then?: (maker: User) => Promise<unknown>): Promise<Client> => {
    const maker = await createUser(context, { role: "administrator", customerId });
    const key = await createKey(
      { ...context, actor: maker.actor },
      { name: "Key", ...scope, idempotencyKey: randomUUID() },
    );
    await then?.(maker);
    return Object.assign(new Client(origin), { key });
  };
  const inOther = { role: "administrator", customerId: otherCustomerId } as const;
  const oneSite: Partial<User> = { customerId, siteIds: [SPARE_SITE.id] };
  const people = {
    nobody: new Client(origin),
    passwordOnly: await signIn({ role: "administrator", secondFactor: true }),
    disabledCustomer: await signIn({ role: "administrator", customerId, name: "disabled" }),
    disabledStaff: await signIn({ role: "administrator", name: "disabled" }),
    billedSiteAdmin: await signIn({ role: "administrator", customerId, siteIds: [billedSiteId] }),
    customerAdmin: await signIn({ role: "administrator", customerId, name: "customerAdmin" }),
    viewer: await signIn({ role: "viewer", customerId }),
    oneSiteAdmin: await signIn({ role: "administrator", ...oneSite }),
    oneSiteViewer: await signIn({ role: "viewer", ...oneSite }),
    otherCustomer: await signIn(inOther),
    twoCompanies: await signIn(inOther, { role: "viewer", name: SHARED_NAME, ...oneSite }),
    formerColleague: await signIn(inOther, { disabledAt: context.now }),
    oneSiteKey: await withKey({ scope: "some", siteIds: SPARE_SITE.id }),
    revokedKey: await withKey({ scope: "all" }, (maker) => revokeKeysOf(context, maker)),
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
  await context.db.update(apiKeys).set({ lastUsedAt: ahead });
  return people;
}

export interface Cast {
  /** Must get in. That shows that the others were turned away for who they are, not for a malformed request. */
  allowed: Person[];
  denied: Person[];
  /** May get in, but must not be shown what is not theirs. */
  watched: Person[];
}

/** Only a key opens the API, so staff's cookies are among those turned away. */
export function castOfApi(entry: Entry): Cast {
  const cast = castOf(entry, true);
  if (entry.audience === "anyone") return cast;
  const side = entry.audience === "owner" ? "denied" : "watched";
  const withKey = { ...cast, [side]: [...cast[side], "oneSiteKey"] };
  return { ...withKey, denied: [...withKey.denied, "revokedKey", "administrator", "viewingStaff"] };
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
  // A record that a one-site viewer may read is rightly open to the person with two companies, by a switch.
  const shared: Person[] = anySite && isRead && !forAdmins ? [] : ["twoCompanies"];
  const outsiders: Person[] = [
    "otherCustomer",
    ...shared,
    ...(audience === "owner" ? ["formerColleague" as const] : []),
    oneSite,
  ];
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
