import type { Session, User } from "@/db/schema/accounts";
import {
  CUSTOMER_ROLES,
  STAFF_ROLES,
  type Actor,
  type Context,
  type CustomerActor,
  type StaffActor,
} from "@/lib/platform/use-case/context";
import { Forbidden } from "@/lib/platform/use-case/errors";
import type { Account } from "./account";

export interface SignedIn {
  session: Session;
  user: Account;
  /** Every company that the person can act for, the present one included. Staff have none. */
  companies: { user: User; name: string }[];
  /** The user's company, or the one that a member of staff is viewing. */
  customerName: string | null;
  needsSecondFactor: boolean;
  /** The step still to come after the password. Until it is done, the actor is anonymous. */
  awaiting: "verify" | "enrol" | null;
}

/** The context of a request from a browser. */
export interface Visit extends Context {
  signedIn: SignedIn | null;
  client: { address: string; userAgent: string };
}

function roleAmong<Role extends string>(roles: readonly Role[], user: User): Role {
  const role = roles.find((each) => each === user.role);
  if (!role) throw new Error(`The role ${user.role} does not fit user ${user.id}`);
  return role;
}

export function actorOf(user: User): StaffActor | CustomerActor {
  const { id: userId, name, customerId, siteIds } = user;
  return customerId
    ? { kind: "customer", userId, name, role: roleAmong(CUSTOMER_ROLES, user), customerId, siteIds }
    : { kind: "staff", userId, name, role: roleAmong(STAFF_ROLES, user) };
}

/** Staff who are viewing a customer are its viewer everywhere but in the back office. */
export function actorOfVisit(signedIn: SignedIn | null, place: { isBackOffice: boolean }): Actor {
  if (!signedIn || signedIn.awaiting) return { kind: "anonymous" };
  const { user, session } = signedIn;
  const customerId = session.viewedCustomerId;
  if (!customerId || place.isBackOffice) return actorOf(user);
  return {
    kind: "customer",
    userId: user.id,
    name: user.name,
    role: "viewer",
    customerId,
    siteIds: null,
    viewedByStaff: true,
  };
}

/** For what people do to their own account. `awaiting` also admits a sign-in that has reached that step. */
export function requireSignedIn({ signedIn }: Visit, awaiting?: SignedIn["awaiting"]): SignedIn {
  if (signedIn && (!signedIn.awaiting || signedIn.awaiting === awaiting)) return signedIn;
  throw new Forbidden("Only for someone who is signed in");
}

export function inVisitTransaction<Result>(visit: Visit, work: (visit: Visit) => Promise<Result>): Promise<Result> {
  return visit.db.transaction((db) => work({ ...visit, db }));
}
