import { randomUUID } from "node:crypto";
import { and, eq, sql } from "drizzle-orm";
import { insertMany, isAnyOf } from "@/db/bulk";
import { users } from "@/db/schema/accounts";
import { customers } from "@/db/schema/customers";
import { notices, type Notice, type NoticeKind } from "@/db/schema/notices";
import type { Retailer } from "@/db/schema/retailer";
import type { Locale, Text } from "@/lib/i18n/locale";
import { mailMessages } from "@/lib/i18n/messages/mail";
import { isActiveUser } from "@/lib/platform/accounts/account";
import { settings } from "@/lib/platform/runtime/settings";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { isInAudience } from "./audience";
import { sendMails, type OutgoingMail } from "./send-mail";

export interface NewNotice {
  /** Names the event, as in `bill-issued:<bill id>`. A key that was used before is ignored. */
  key: string;
  kind: NoticeKind;
  customerId: string;
  /** Without it, only users who see all of the customer's sites are told. */
  siteId?: string | null;
  title: Text;
  /** Plain text. The mail adds the greeting, the link and the signature. */
  body: Text;
  /** A path in the portal. */
  link?: string;
}

interface Reader {
  email: string;
  name: string;
  locale: Locale;
  siteIds: string[] | null;
  customerId: string;
  company: string;
  /** The person reads for other companies too. */
  isShared: boolean;
}

type Stored = Omit<Notice, "createdAt">;

/** An invitation that is still open proves nothing about its address, so that user gets no notices yet. */
export function readersOf({ db }: Context, customerIds: string[]): Promise<Reader[]> {
  const { email, name, locale, siteIds } = users;
  const isShared = sql<boolean>`exists (select from users u where u.person_id = users.person_id and u.id <> users.id)`;
  return db
    .select({ email, name, locale, siteIds, isShared, customerId: customers.id, company: customers.name })
    .from(users)
    .innerJoin(customers, eq(customers.id, users.customerId))
    .where(and(isAnyOf(users.customerId, customerIds), isActiveUser));
}

/** A company with 200 sites gets one list after a bill run, not 200 mails. */
const MOST_SINGLE_MAILS = 3;

function mailsFor(reader: Reader, theirs: readonly Stored[], retailer: Retailer, publicUrl: string): OutgoingMail[] {
  const { locale } = reader;
  const words = mailMessages[locale];
  const signature = [retailer.name, retailer.address, retailer.phone && words.phone(retailer.phone)].filter(Boolean);
  const linkOf = (notice: Stored): string => {
    const url = new URL(notice.link ?? "/notices", publicUrl);
    // A page such as /payments names no record, and would open in whichever company was used last.
    if (reader.isShared) url.searchParams.set("company", reader.customerId);
    return url.href;
  };
  const compose = (noticeId: string, title: string, paragraphs: string[]): OutgoingMail => ({
    noticeId,
    to: reader.email,
    subject: retailer.name ? words.subject(retailer.name, title) : title,
    body: [words.greeting(reader.company, reader.name), title, ...paragraphs, ["-- ", ...signature].join("\n")].join(
      "\n\n",
    ),
  });

  const [first] = theirs;
  if (first && theirs.length > MOST_SINGLE_MAILS) {
    const list = theirs.map((notice) => `${notice.title[locale]}\n${linkOf(notice)}`);
    return [compose(first.id, words.digest(theirs.length), list)];
  }
  return theirs.map((notice) =>
    compose(notice.id, notice.title[locale], [notice.body[locale], `${words.seeMore}\n${linkOf(notice)}`]),
  );
}

/**
 * Shows notices in the portal and mails them, in a fixed number of queries. It joins the caller's transaction, and
 * checking the actor is the caller's job.
 */
export async function notifyAll(context: Context, given: readonly NewNotice[]): Promise<void> {
  if (given.length === 0) return;
  const rows = given.map(({ key, kind, customerId, siteId = null, title, body, link = null }): Stored => {
    return { id: randomUUID(), key, kind, customerId, siteId, title, body, link, day: context.today };
  });
  await inTransaction(context, async (inner) => {
    await insertMany(inner.db, notices, rows, sql`on conflict (key) do nothing`);
    const ids = rows.map(({ id }) => id);
    const inserted = await inner.db.select({ id: notices.id }).from(notices).where(isAnyOf(notices.id, ids));
    const newIds = new Set(inserted.map(({ id }) => id));
    const fresh = rows.filter(({ id }) => newIds.has(id));

    const byCustomer = groupBy(fresh, ({ customerId }) => customerId);
    const readers = await readersOf(inner, [...byCustomer.keys()]);
    const retailer = await loadRetailer(inner.db);
    const { publicUrl } = settings();
    const outgoing = readers.flatMap((reader) => {
      const theirs = (byCustomer.get(reader.customerId) ?? []).filter((notice) => isInAudience(reader.siteIds, notice));
      return mailsFor(reader, theirs, retailer, publicUrl);
    });
    await sendMails(inner, outgoing);
  });
}

export const notify = (context: Context, notice: NewNotice): Promise<void> => notifyAll(context, [notice]);
