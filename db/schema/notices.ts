import { sql } from "drizzle-orm";
import { boolean, index, integer, jsonb, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import type { Text } from "@/lib/i18n/locale";
import { column } from "../columns";
import { users } from "./accounts";
import { customers, sites } from "./customers";

export const NOTICE_KINDS = ["bill", "payment", "request", "contract", "price", "terms", "usage"] as const;
export type NoticeKind = (typeof NOTICE_KINDS)[number];

export const notices = pgTable(
  "notices",
  {
    id: column.id(),
    /** Names the event, so that nobody is told of it twice. */
    key: text().notNull().unique(),
    kind: text({ enum: NOTICE_KINDS }).notNull(),
    customerId: uuid()
      .notNull()
      .references(() => customers.id),
    /** Null for the company as a whole. */
    siteId: uuid().references(() => sites.id),
    title: jsonb().$type<Text>().notNull(),
    body: jsonb().$type<Text>().notNull(),
    /** A path in the portal. */
    link: text(),
    day: column.day().notNull(),
    createdAt: column.createdAt(),
  },
  (table) => [index().on(table.customerId, table.day, table.createdAt)],
);

export const noticeReads = pgTable(
  "notice_reads",
  {
    userId: uuid()
      .notNull()
      .references(() => users.id, { onDelete: "cascade" }),
    noticeId: uuid()
      .notNull()
      .references(() => notices.id),
  },
  (table) => [primaryKey({ columns: [table.userId, table.noticeId] })],
);

export const MAIL_STATES = ["waiting", "sent", "failed", "dropped"] as const;
export type MailState = (typeof MAIL_STATES)[number];

export const mails = pgTable(
  "mails",
  {
    id: column.id(),
    recipient: text().notNull(),
    subject: text().notNull(),
    /** Erased once the mail is sent or dropped, since it may hold a one-time link. */
    body: text(),
    /** Null for mail about an account. */
    noticeId: uuid().references(() => notices.id),
    state: text({ enum: MAIL_STATES }).notNull().default("waiting"),
    attempts: integer().notNull().default(0),
    lastError: text(),
    /** The mail server is why it waits, so it is not given up before it expires. */
    isHeldUp: boolean().notNull().default(false),
    createdAt: column.instant().notNull(),
    /** Not worth sending after this. */
    expiresAt: column.instant().notNull(),
    sentAt: column.instant(),
  },
  (table) => [
    index().on(table.createdAt),
    index().on(table.state, table.createdAt),
    index()
      .on(table.expiresAt)
      .where(sql`${table.body} is not null`),
  ],
);

export const ANNOUNCEMENT_AUDIENCES = ["all", "high-voltage", "low-voltage"] as const;

/** A change of the supply terms, published ahead of its date (H24). */
export const announcements = pgTable("announcements", {
  id: column.id(),
  audience: text({ enum: ANNOUNCEMENT_AUDIENCES }).notNull(),
  title: jsonb().$type<Text>().notNull(),
  changes: jsonb().$type<Text>().notNull(),
  publishedOn: column.day().notNull(),
  effectiveOn: column.day().notNull(),
  withdrawnOn: column.day(),
  /** The notice that follows the change has gone to every contract. */
  isConfirmed: boolean().notNull().default(false),
  createdAt: column.createdAt(),
});

export type Notice = typeof notices.$inferSelect;
export type Mail = typeof mails.$inferSelect;
export type Announcement = typeof announcements.$inferSelect;
