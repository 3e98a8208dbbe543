import type { Database } from "@/db/database";
import type { Day } from "@/lib/terms/calendar";
import type { Wiring } from "./wiring";

/** Each role may do all that the ones before it may. */
export const STAFF_ROLES = ["operator", "approver", "administrator"] as const;
export type StaffRole = (typeof STAFF_ROLES)[number];

export const CUSTOMER_ROLES = ["viewer", "administrator"] as const;
export type CustomerRole = (typeof CUSTOMER_ROLES)[number];

export interface StaffActor {
  kind: "staff";
  userId: string;
  name: string;
  role: StaffRole;
}

export interface CustomerActor {
  kind: "customer";
  userId: string;
  name: string;
  role: CustomerRole;
  customerId: string;
  /** Null for all of the customer's sites. */
  siteIds: readonly string[] | null;
  /** A member of staff looking at the customer's pages: always a viewer, and `userId` is theirs. */
  viewedByStaff?: boolean;
}

/** The command line and the job queue, which act with an administrator's rights. */
export interface SystemActor {
  kind: "system";
}

export type Actor = StaffActor | CustomerActor | SystemActor | { kind: "anonymous" };

export const SYSTEM: SystemActor = { kind: "system" };
export const ANONYMOUS: Actor = { kind: "anonymous" };

/** What is known of the form that a person sent. Commands and jobs have none, and are asked no questions. */
export interface SentForm {
  /** When its page was made. */
  openedAt?: Date;
  /** Stands for all that was typed, so that the same entry is recognised when it comes again. */
  digest: string;
  /** The questions that the person has ticked off. */
  answers: readonly string[];
}

export interface Context {
  db: Database;
  actor: Actor;
  /** The business date in Japan. */
  today: Day;
  now: Date;
  wiring: Wiring;
  form?: SentForm;
}

/** Runs `work` with a context whose database is one transaction. */
export function inTransaction<Result>(context: Context, work: (context: Context) => Promise<Result>): Promise<Result> {
  return context.db.transaction((db) => work({ ...context, db }));
}

export const userIdOf = (actor: Actor): string | null => ("userId" in actor ? actor.userId : null);

/** Blank for the command line and the job queue. */
export const actorNameOf = (actor: Actor): string => ("name" in actor ? actor.name : "");
