import { and, desc, eq, isNotNull } from "drizzle-orm";
import { users } from "@/db/schema/accounts";
import { bills } from "@/db/schema/bills";
import { customers } from "@/db/schema/customers";
import { expect, test, usePortal } from "../support/e2e";
import type { Demo, Value } from "../wrong-user/access";
import { builtActions } from "../wrong-user/client";
import { waitingJobs, watchWrites } from "../wrong-user/freeze";
import { collectMarks, finderOf, marksHiddenFrom } from "../wrong-user/marks";
import { type Companies, type Person, SHARED_NAME, signInEveryone } from "../wrong-user/people";
import { entriesOf, findTargets, SUBJECTS, targetsOf } from "../wrong-user/surface";
import { tryCase, type Case, type Court } from "../wrong-user/trial";

const portal = usePortal({ data: "demo" });
const targets = findTargets();
const casesBySubject = new Map<string, Promise<Case[]>>();
let court: Court;
let companies: Companies;

async function companyOf(email: string): Promise<string> {
  const [user] = await portal.context.db.select().from(users).where(eq(users.email, email));
  return user!.customerId!;
}

async function casesOf(subject: string, demo: Demo): Promise<Case[]> {
  const found = new Map<Value, string>();
  const cases: Case[] = [];
  for (const { key, entry } of await entriesOf(subject)) {
    const [target] = targetsOf(key, targets);
    if (!target) throw new Error(`There is no ${key} in app/`);
    const fields: Case["fields"] = {};
    for (const [name, value] of Object.entries(entry.values)) {
      if (typeof value === "function" && !found.has(value)) found.set(value, await value(demo));
      fields[name] = typeof value === "function" ? found.get(value)! : value;
    }
    cases.push({ key, target, entry, fields });
  }
  return cases;
}

test.beforeAll(async () => {
  const { context } = portal;
  const { db } = context;
  const customerId = await companyOf("customer@example.com");
  const [billed] = await db
    .select()
    .from(bills)
    .where(eq(bills.customerId, customerId))
    .orderBy(desc(bills.number))
    .limit(1);
  companies = {
    customerId,
    billedSiteId: billed!.siteId,
    otherCustomerId: await companyOf("other@example.com"),
  };
  const people = await signInEveryone(portal.url, context, companies);
  // The sign-in page of a demo names its accounts' companies.
  await db.update(users).set({ isDemo: false }).where(isNotNull(users.customerId));

  for (const subject of SUBJECTS) {
    casesBySubject.set(subject, casesOf(subject, { context, customerId: companies.customerId }));
    // A subject whose records cannot be found fails in its own test.
    await Promise.allSettled(casesBySubject.values());
  }
  await expect.poll(() => waitingJobs(db), { timeout: 120_000 }).toBe(0);
  await watchWrites(db);

  const marks = await collectMarks(db);
  const finders = new Map(
    Object.keys(people).map((person) => [person, finderOf(marksHiddenFrom(person as Person, marks, companies))]),
  );
  // The switch in the frame names the other company and the person's own user in it, and must show nothing more of it.
  const [inSwitch] = await db
    .select({ id: users.id, company: customers.name })
    .from(users)
    .innerJoin(customers, eq(customers.id, users.customerId))
    .where(eq(users.name, SHARED_NAME));
  const leaksTo = (person: Person, body: string): string[] =>
    finders.get(person)!(body).filter((mark) => person !== "twoCompanies" || !Object.values(inSwitch!).includes(mark));
  court = { db, people, leaksTo };
});

for (const subject of SUBJECTS) {
  test(`${subject}: the wrong user is denied, is shown nothing and changes nothing`, async () => {
    const faults: string[] = [];
    for (const each of await casesBySubject.get(subject)!) faults.push(...(await tryCase(court, each)));
    expect(faults).toEqual([]);
  });
}

test("a user of one billed site gets that site's PDFs, and the suite reads what is in them", async () => {
  const { customerId, billedSiteId } = companies;
  const all = await court.db
    .select()
    .from(bills)
    .where(and(eq(bills.customerId, customerId), eq(bills.kind, "monthly")))
    .orderBy(desc(bills.number));
  const own = all.find(({ siteId }) => siteId === billedSiteId)!;
  const other = all.find(({ siteId, billMonth }) => siteId !== billedSiteId && billMonth === own.billMonth)!;
  const { billedSiteAdmin, customerAdmin } = court.people;
  expect((await billedSiteAdmin.request(`/bills/${other.id}/pdf`)).status).toBe(404);
  const zip = `/bills/export?format=zip&month=${own.billMonth}`;
  for (const [mine, theirs] of [
    [`/bills/${own.id}/pdf`, `/bills/${other.id}/pdf`],
    [zip, zip],
  ] as const) {
    const { body } = await billedSiteAdmin.request(mine);
    expect(body).toContain(own.parties.site.name);
    expect(court.leaksTo("billedSiteAdmin", body)).toEqual([]);
    expect(court.leaksTo("billedSiteAdmin", (await customerAdmin.request(theirs)).body)).toContain(
      other.parties.site.contractNumber,
    );
  }
});

test("the server accepts no action but those exported from app/", () => {
  const exported = targets.flatMap((target) => (target.kind === "action" ? `app/${target.file}#${target.name}` : []));
  const accepted = builtActions().map(({ filename, exportedName }) => `${filename}#${exportedName}`);
  expect(accepted.filter((action) => !exported.includes(action))).toEqual([]);
});

test("the suite notices an open door, a leak and a write", async () => {
  const [account] = targetsOf("/account", targets);
  const [rename] = targetsOf("renameSelfAction", targets);
  const entry = { audience: "staff", staff: "operator", values: {} } as const;
  const asIfOther: Court = { ...court, leaksTo: (_, body) => court.leaksTo("otherCustomer", body) };
  expect(await tryCase(asIfOther, { key: "page", target: account!, entry, fields: {} })).toEqual(
    expect.arrayContaining([
      "page does not deny customerAdmin: 200",
      expect.stringMatching(/^page shows customerAdmin /),
    ]),
  );
  expect(await tryCase(court, { key: "action", target: rename!, entry, fields: { name: "Renamed" } })).toContain(
    "action changes the database for someone whom it should deny",
  );
});
