import { sql } from "drizzle-orm";
import { boolean, check, index, integer, pgTable, primaryKey, text, uuid, unique } from "drizzle-orm/pg-core";
import { DEFAULT_LOCALE, LOCALES } from "@/lib/i18n/locale";
import { column } from "../columns";
import { customers } from "./customers";

/** How one person signs in, for every team that they are a user of. */
export const people = pgTable("people", {
  id: column.id(),
  /** In lower case. */
  email: text().notNull().unique(),
  /** Null for a member of staff who has only ever come through the identity provider. */
  passwordHash: text(),
  /** Encrypted. Null without a second factor. */
  totpKey: text(),
  /** The time step of the last code used, so that no code works twice. */
  totpLastStep: integer().notNull().default(0),
});

/** A person's place in one team: a customer's users, or the staff. A team sees and changes only its own rows. */
export const users = pgTable(
  "users",
  {
    id: column.id(),
    /** Null until the invitation is accepted. */
    personId: uuid().references(() => people.id),
    /** The address that was invited, in lower case. */
    email: text().notNull(),
    name: text().notNull(),
    /** The language of their mail. */
    locale: text({ enum: LOCALES }).notNull().default(DEFAULT_LOCALE),
    /** Null for staff. */
    customerId: uuid().references(() => customers.id),
    role: text({ enum: ["viewer", "operator", "approver", "administrator"] }).notNull(),
    /** Null for all of the customer's sites, later ones included. */
    siteIds: uuid().array(),
    /** Offered on the demo's sign-in page, and never made to set up a second factor. */
    isDemo: boolean().notNull().default(false),
    disabledAt: column.instant(),
    /** A session begun before this cannot switch to this user. */
    signedOutAt: column.instant(),
    lastSignInAt: column.instant(),
    createdAt: column.createdAt(),
  },
  (table) => [
    index().on(table.customerId),
    index().on(table.personId),
    unique().on(table.email, table.customerId).nullsNotDistinct(),
    check(
      "users_role_fits_side",
      sql`case when ${table.customerId} is null then ${table.role} in ('operator', 'approver', 'administrator') and ${table.siteIds} is null else ${table.role} in ('viewer', 'administrator') end`,
    ),
  ],
);

export const sessions = pgTable(
  "sessions",
  {
    id: column.id(),
    tokenHash: text().notNull().unique(),
    userId: uuid()
      .notNull()
      .references(() => users.id, { onDelete: "cascade" }),
    passedSecondFactor: boolean().notNull().default(false),
    /** Begun at the retailer's identity provider, and not with a password. */
    isFromProvider: boolean().notNull().default(false),
    /** The customer whose pages a member of staff is looking at. */
    viewedCustomerId: uuid().references(() => customers.id),
    address: text().notNull(),
    userAgent: text().notNull(),
    startedAt: column.instant().notNull(),
    lastSeenAt: column.instant().notNull(),
  },
  (table) => [index().on(table.userId)],
);

/** One-time links. A row is deleted when it is used. */
export const accountLinks = pgTable(
  "account_links",
  {
    tokenHash: text().primaryKey(),
    purpose: text({ enum: ["setup", "invitation", "reset"] }).notNull(),
    /** Null for the set-up link, whose user does not exist yet. */
    userId: uuid().references(() => users.id, { onDelete: "cascade" }),
    expiresAt: column.instant().notNull(),
  },
  (table) => [index().on(table.userId)],
);

export const recoveryCodes = pgTable(
  "recovery_codes",
  {
    personId: uuid("user_id")
      .notNull()
      .references(() => people.id, { onDelete: "cascade" }),
    codeHash: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.personId, table.codeHash] })],
);

/** The customers that make all their users use a second factor. */
export const secondFactorRequirements = pgTable("second_factor_requirements", {
  customerId: uuid()
    .primaryKey()
    .references(() => customers.id),
});

/** Recent attempts, counted here so that a limit holds across web processes. */
export const throttles = pgTable(
  "throttles",
  {
    key: text().primaryKey(),
    attempts: integer().notNull(),
    endsAt: column.instant().notNull(),
  },
  (table) => [index().on(table.endsAt)],
);

/** A program's way in. It reads what its user may read at that moment, and no more than its own sites. */
export const apiKeys = pgTable(
  "api_keys",
  {
    id: column.id(),
    userId: uuid()
      .notNull()
      .references(() => users.id),
    name: text().notNull(),
    tokenHash: text().notNull().unique(),
    /** The key's last characters, by which a person tells which one a program holds. */
    ending: text().notNull(),
    /** Null for all of its user's sites. */
    siteIds: uuid().array(),
    createdAt: column.instant().notNull(),
    lastUsedAt: column.instant(),
    revokedAt: column.instant(),
  },
  (table) => [index().on(table.userId)],
);

export type Person = typeof people.$inferSelect;
export type ApiKey = typeof apiKeys.$inferSelect;
export type User = typeof users.$inferSelect;
export type Session = typeof sessions.$inferSelect;
export type LinkPurpose = (typeof accountLinks.$inferSelect)["purpose"];
