import { randomUUID } from "node:crypto";
import { Validator } from "@seriousme/openapi-schema-validator";
import { eq, sql } from "drizzle-orm";
import { unzipSync } from "fflate";
import { beforeAll, describe, expect, test } from "vitest";
import { type ApiKey, apiKeys } from "@/db/schema/accounts";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { billContracts } from "@/lib/money/billing/run-chunk";
import { viewStatement } from "@/lib/money/ledger/view-statement";
import { findActiveAccount, isShared } from "@/lib/platform/accounts/account";
import { changeUser, disableUser, enableUser } from "@/lib/platform/accounts/manage-user";
import { API_REQUESTS_A_MINUTE, countAttempt } from "@/lib/platform/accounts/throttle";
import { actorOf } from "@/lib/platform/accounts/visit";
import { createKey, createKeyFor } from "@/lib/platform/api-keys/create-key";
import { revokeKey, viewKeys } from "@/lib/platform/api-keys/manage-keys";
import { type Context, inTransaction } from "@/lib/platform/use-case/context";
import { zipBills } from "@/lib/service/exports/zip-bills";
import { moveSite } from "@/lib/service/undo/move-site";
import { mergeCustomer } from "@/lib/service/undo/remove-customer";
import { voidBill } from "@/lib/service/undo/void-bill";
import { saveOwnCorporateNumber } from "@/lib/supply/customers/corporate-number";
import { eachDay } from "@/lib/terms/calendar";
import { sumWhole } from "@/lib/terms/money";
import { ENDPOINTS } from "@/lib/web/api/endpoints";
import { answeredPaths, callApi, readAll, type Row } from "../support/api";
import { useDatabase } from "../support/database";
import { expectSoundInvoice } from "../support/e-invoice";
import { addContract, addCustomer, addRates, addReadings, setUpRetailer } from "../support/fixtures";
import { correct, JUNE_YEN, key as formKey, pay, spread } from "../support/ledger";
import { playContract } from "../support/requests";
import { createUser } from "../support/users";

const database = useDatabase();
const on = (day = "2025-08-10") => database.context(day);
const get = <Body = Row>(key: string | undefined, path: string, init?: RequestInit) =>
  callApi<Body>(on(), key, path, init);
const all = (key: string, path: string, between?: () => Promise<unknown>) => readAll(on(), key, path, between);
const idsOf = (rows: { id: string }[]) => rows.map(({ id }) => id);
const issue = (context: Context, contractIds: string[], billMonth: string) =>
  inTransaction(context, (inner) => billContracts(inner, { contractIds, billMonth, mode: "draft-and-issue" }));

beforeAll(async () => {
  await setUpRetailer(database.db);
  await addRates(database.db, "2025-02", "2025-12");
});

async function addCompany(siteCount = 1) {
  const { id: customerId } = await addCustomer(database.db);
  const own = [];
  for (let count = 0; count < siteCount; count++) {
    own.push(await addContract(database.db, { customerId }));
    await addReadings(database.db, own.at(-1)!, "2025-06-01", "2025-10-31");
  }
  const owner = await createUser(on(), { role: "administrator", customerId });
  const asOwner = database.context("2025-08-10", owner.actor);
  return { customerId, own, owner, asOwner, key: await createKeyFor(on(), { email: owner.email }) };
}

test("the document needs no key, and is valid OpenAPI 3.1", async () => {
  const { status, body } = await get(undefined, "/openapi.json");
  const validator = new Validator();
  expect([status, await validator.validate(body), validator.version]).toEqual([200, { valid: true }, "3.1"]);
  expect(() => validator.resolveRefs()).not.toThrow();
});

describe("a key", () => {
  test("is kept only as a hash, is made once for a double click, and shows its last use", async () => {
    const { asOwner } = await addCompany(0);
    const form = { name: "Accounting", scope: "all", ...formKey() };
    const key = await createKey(asOwner, form);
    await expect(createKey(asOwner, form)).rejects.toThrow("made already");
    const listed = async () => (await viewKeys(asOwner, {})).keys.rows.filter(({ name }) => name === "Accounting");
    expect(await listed()).toMatchObject([{ ending: key.slice(-4), lastUsedAt: null }]);
    await get(key, "/sites");
    expect(await listed()).toMatchObject([{ lastUsedAt: on().now }]);

    const { rows } = await database.db.execute(
      sql`select t::text from api_keys t union all select t::text from idempotency_keys t union all select t::text from audit_log t`,
    );
    expect(JSON.stringify(rows)).not.toContain(key.slice(6, 30));
    await revokeKey(asOwner, { keyId: (await listed())[0]!.id });
    expect((await get(key, "/sites")).status).toBe(401);
  });

  test("never reaches further than its user does now, and ends with that user for good", async () => {
    const { customerId, own, asOwner } = await addCompany(3);
    const [first, second, third] = own.map(({ siteId }) => siteId);
    const maker = await createUser(on(), { role: "administrator", customerId });
    const make = (scope: object, actor = maker.actor) =>
      createKey(database.context("2025-08-10", actor), { name: "Key", ...scope, ...formKey() });
    const [whole, some] = [await make({ scope: "all" }), await make({ scope: "some", siteIds: [first, second] })];
    const reach = async () => [
      idsOf(await all(whole, "/sites?limit=2")).sort(),
      idsOf(await all(some, "/sites")).sort(),
    ];
    const narrow = (siteIds: unknown[]) =>
      changeUser(asOwner, { userId: maker.id, name: "M", role: "administrator", scope: "some", siteIds });

    expect(await reach()).toEqual([[first, second, third].sort(), [first, second].sort()]);
    await narrow([second, third]);
    expect(await reach()).toEqual([[second, third].sort(), [second]]);
    const narrowed = await narrow([third]);
    expect(await reach()).toEqual([[third], []]);
    await expect(make({ scope: "some", siteIds: [first] }, actorOf(narrowed))).rejects.toThrow("siteIds:");

    await disableUser(asOwner, { userId: maker.id });
    await enableUser(asOwner, { userId: maker.id });
    expect((await get(whole, "/sites")).status).toBe(401);
  });

  test("by command is for a customer's user, and for one company of theirs", async () => {
    const [one, two] = [await addCompany(), await addCustomer(database.db)];
    const { email } = await createUser(on(), { role: "viewer", customerId: two.id, email: one.owner.email });
    await expect(createKeyFor(on(), { email })).rejects.toThrow("--customer");
    expect(await all(await createKeyFor(on(), { email, customer: two.number }), "/sites")).toEqual([]);
    expect(await all(one.key, "/sites")).toHaveLength(1);
    await expect(
      createKeyFor(on(), { email: (await createUser(on(), { role: "administrator" })).email }),
    ).rejects.toThrow("customers' users only");
    await expect(createKeyFor(on(), { email: "nobody@example.com" })).rejects.toThrow("No enabled user");
  });

  test("has a limit that holds for requests made at once, and says how long to wait", async () => {
    const { key, owner } = await addCompany(0);
    const [{ id }] = (await database.db.select().from(apiKeys).where(eq(apiKeys.userId, owner.id))) as [ApiKey];
    for (let used = 0; used < API_REQUESTS_A_MINUTE - 3; used++) await countAttempt(on(), ["apiRequests", id]);
    const after = (seconds: number) =>
      callApi({ ...on(), now: new Date(on().now.getTime() + seconds * 1000) }, key, "/sites");
    const answers = await Promise.all(Array.from({ length: 6 }, () => after(15)));
    expect(answers.map(({ status, headers }) => `${status} ${headers.get("retry-after")}`).sort()).toEqual([
      ...Array(3).fill("200 null"),
      ...Array(3).fill("429 45"),
    ]);
    expect((await after(60)).status).toBe(200);
  });
});

test("whatever goes wrong is a problem in JSON that names the parameter", async () => {
  const { key, own } = await addCompany(2);
  const { nextCursor } = (await get(key, "/sites?limit=1")).body;
  const cursorOf = (text: string) => Buffer.from(text).toString("base64url");
  const cases: [string, number, string?][] = [
    ["/nothing", 404],
    ["/bills/1", 404],
    [`/bills/${randomUUID()}`, 404],
    [`/contracts/${own[0]!.id}/estimates/retailer-end`, 404],
    ["/bills?limit=0", 400, "limit"],
    ["/bills?limit=1&limit=2", 400, "limit"],
    ["/bills?changed_since=2025-01-01", 400, "changed_since"],
    ["/bills?changedSince=2025-01-01T00:00:00", 400, "changedSince"],
    ["/bills?from=0000-01-01", 400, "from"],
    [`/bills?cursor=${String(nextCursor)}`, 400, "cursor"],
    [`/bills?cursor=${cursorOf(`listBills ${randomUUID()}`)}`, 400, "cursor"],
    [`/sites?cursor=${cursorOf("listSites \0")}`, 400, "cursor"],
    [`/statement?cursor=${cursorOf("listStatement x")}`, 400, "cursor"],
    [`/contracts/${own[0]!.id}/estimates/cancel?wishedLastDay=soon`, 422, "wishedLastDay"],
    [`/contracts/${own[0]!.id}/estimates/cancel?lastDay=2026-01-31`, 422, "lastDay"],
  ];
  for (const [path, status, parameter] of cases) {
    const { body } = await get<{ status: number; errors: { parameter: string }[] }>(key, path);
    expect([path, body.status, body.errors[0]?.parameter]).toEqual([path, status, parameter]);
  }
  const unknown = await get("denki_guess", "/bills");
  expect([unknown.status, unknown.headers.get("www-authenticate")]).toEqual([401, "Bearer"]);
  expect((await get(key, "/requests", { method: "POST" })).status).toBe(405);
});

describe("bills", () => {
  test("are neither skipped nor repeated while more are issued and corrected", async () => {
    const { key, own, customerId } = await addCompany(3);
    await issue(on("2025-07-04"), idsOf(own), "2025-07");
    const meanwhile = [
      () => issue(on("2025-08-04"), idsOf(own), "2025-08"),
      () =>
        addReadings(database.db, own[0]!, "2025-06-01", "2025-06-30", { kwh: 90 }).then(() => correct(on(), own[0]!)),
      () => issue(on("2025-09-04"), idsOf(own), "2025-09"),
    ];
    const read = await all(key, "/bills?limit=2", async () => meanwhile.shift()?.());
    const stored = await database.db.select().from(bills).where(eq(bills.customerId, customerId));
    expect(stored.length).toBeGreaterThanOrEqual(10);
    expect(idsOf(read).sort()).toEqual(idsOf(stored).sort());
  });

  test("that are still being issued when the list is asked for are not lost between two polls", async () => {
    const { key, own } = await addCompany();
    const isWaiting = async () =>
      (
        await database.db.execute(
          sql`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`,
        )
      ).rowCount;
    const { asked } = await inTransaction(on("2025-07-04"), async (inner) => {
      await issue(inner, idsOf(own), "2025-07");
      const asked = get<{ data: Row[] }>(key, "/bills");
      await expect.poll(isWaiting, { timeout: 30_000 }).toBe(1);
      return { asked };
    });
    expect((await asked).body.data).toMatchObject([{ amountDueYen: JUNE_YEN }]);
  });

  test("changed since a time are the paid, the corrected and the correcting, each with its e-invoice", async () => {
    const { key, own, asOwner, customerId } = await addCompany(3);
    await issue(on("2025-07-04"), idsOf(own), "2025-07");
    await spread(on("2025-08-01"), { billMonth: "2025-08", numbers: own[2]!.number });
    const [first] = await all(key, `/bills?contractId=${own[0]!.id}`);
    expect(first).toMatchObject({
      state: "live",
      amountDueYen: JUNE_YEN,
      taxYen: 395_738,
      toPayYen: JUNE_YEN,
      kwh: 144_000,
    });
    expect(first!.lines).toContainEqual(
      expect.objectContaining({ kind: "energy", quantity: "144000", unit: "kWh", amount: "2880000.00" }),
    );
    // Times are kept to the microsecond and given to the millisecond, so the earlier ones are put clearly earlier.
    await database.db.execute(
      sql`update bill_changes set changed_at = changed_at - interval '1 second' where customer_id = ${customerId}`,
    );
    const since = (await get(key, "/bills")).headers.get("changes-as-of")!;
    expect(await all(key, `/bills?changedSince=${since}`)).toEqual([]);

    await pay(on("2025-07-20"), { customerId }, JUNE_YEN);
    expect(await all(key, `/bills?changedSince=${since}`)).toMatchObject([
      { id: first!.id, status: "paid", owedYen: 0 },
    ]);
    await addReadings(database.db, own[0]!, "2025-06-01", "2025-06-30", { kwh: 101 });
    await correct(on(), own[0]!);
    const [replaced, correction, ...others] = await all(key, `/bills?changedSince=${since.replace("Z", "+00:00")}`);
    expect(others).toEqual([]);
    expect(replaced).toMatchObject({ id: first!.id, state: "replaced", replacedByBillId: correction!.id });
    // 1,440 kWh more at 23.98 yen, less the fraction of the surcharge.
    expect(correction).toMatchObject({
      state: "live",
      replacesBillId: first!.id,
      offsetYen: JUNE_YEN,
      toPayYen: 34_531,
    });
    expect((await get(key, `/bills/${correction!.id}`)).body).toEqual(correction);

    const zipped = async () =>
      Object.keys(
        unzipSync(
          new Uint8Array(await new Response(await zipBills(asOwner, eq(bills.id, correction!.id), "en")).arrayBuffer()),
        ),
      );
    expect((await get(key, `/bills/${correction!.id}/pint`)).body).toMatchObject({
      status: 422,
      detail: expect.stringContaining("corporate number"),
    });
    await saveOwnCorporateNumber(asOwner, { corporateNumber: "6999900001001" });
    const invoice = expectSoundInvoice((await get<string>(key, `/bills/${correction!.id}/pint`)).body, {
      taxYen: Number(correction!.taxYen),
      toPayYen: 34_531,
    });
    expect(invoice.at("BillingReference/InvoiceDocumentReference/ID")).toBe(first!.number);
    expect(invoice.at("LegalMonetaryTotal/PrepaidAmount")).toBe(String(JUNE_YEN));
    expect((await zipped()).map((name) => name.slice(-3))).toEqual(["pdf", "xml"]);
    expect((await get<string>(key, `/bills/${first!.id}/pdf`)).body).toMatch(/^%PDF/);
    expect((await get(key, `/bills/${first!.id}/inputs`)).body).toMatchObject({ op: "highVoltageBill" });

    await issue(on("2025-08-04"), [own[2]!.id], "2025-08");
    expect(await all(key, "/installment-plans?limit=1")).toMatchObject([
      { contractId: own[2]!.id, amountYen: 1_488_000, balanceYen: 992_000 },
    ]);
  });
});

test("a void bill is a change, and one for another company's site keeps only its number, date and amount", async () => {
  const [{ key, own }, right] = [await addCompany(2), await addCustomer(database.db)];
  await issue(on("2025-07-04"), idsOf(own), "2025-07");
  const [[first], [second]] = [
    await all(key, `/bills?siteId=${own[0]!.siteId}`),
    await all(key, `/bills?siteId=${own[1]!.siteId}`),
  ];
  const since = (await get(key, "/bills")).headers.get("changes-as-of")!;
  await voidBill(on(), { billId: first!.id, reason: "Billed twice" });
  await moveSite(on(), { siteId: own[1]!.siteId, customerNumber: right.number, reason: "Wrong company" });

  const changed = await all(key, `/bills?changedSince=${since}`);
  expect(changed).toHaveLength(2);
  expect(changed).toContainEqual(
    expect.objectContaining({ id: first!.id, state: "void", voidReason: "Billed twice", owedYen: 0 }),
  );
  const { id, number, issuedOn, amountDueYen } = second!;
  expect(changed).toContainEqual({ id, number, issuedOn, amountDueYen, state: "void", changedAt: expect.any(String) });
  for (const path of [`/bills/${id}`, `/bills/${id}/pint`, `/bills/${id}/pdf`, `/sites/${own[1]!.siteId}/half-hours`])
    expect((await get(key, path)).status).toBe(404);
  expect((await all(key, "/statement")).at(-1)!.balanceYen).toBe(0);
});

test("merging two customers keeps one user for a person who is in both, and ends the keys of the one that goes", async () => {
  const [{ key, owner, customerId }, kept] = [await addCompany(0), await addCustomer(database.db)];
  const twin = await createUser(on(), { role: "viewer", customerId: kept.id, email: owner.email });
  await mergeCustomer(on(), { customerId, customerNumber: kept.number, reason: "Entered twice" });
  expect((await findActiveAccount(database.db, owner.email))!.id).toBe(twin.id);
  expect(await isShared(database.db, twin)).toBe(false);
  expect((await get(key, "/bills")).status).toBe(401);
});

test("the statement keeps the rows already read when a payment is booked for an earlier day", async () => {
  const { key, own, customerId, asOwner } = await addCompany(2);
  await issue(on("2025-07-04"), idsOf(own), "2025-07");
  await pay(on("2025-07-25"), { customerId }, 1_000_000);
  const before = await all(key, "/statement?limit=1");
  await pay(on("2025-07-26"), { customerId }, 2_000_000, { paidOn: "2025-07-20" });
  const after = await all(key, "/statement?limit=2");
  expect(after.slice(0, -1)).toEqual(before);
  expect(after.map(({ amountYen }) => amountYen)).toEqual([JUNE_YEN, JUNE_YEN, -1_000_000, -2_000_000]);
  expect(after.at(-1)!.balanceYen).toBe((await viewStatement(asOwner, customerId, {})).rows[0]!.balanceYen);
});

test("half hours are only those of the days supplied, and a gap is null", async () => {
  const {
    key,
    own: [contract],
  } = await addCompany();
  await addReadings(database.db, contract!, "2025-06-01", "2025-06-01", {
    kwh: (_, halfHour) => (halfHour === 1 ? null : 12.345),
  });
  await database.db
    .update(contracts)
    .set({ supplyStart: "2025-06-01", lastSupplyDay: "2025-06-05" })
    .where(eq(contracts.id, contract!.id));
  const days = await all(key, `/sites/${contract!.siteId}/half-hours?from=2025-05-01&to=2025-07-31&limit=2`);
  expect(days.map(({ day }) => day)).toEqual(eachDay("2025-06-01", "2025-06-05"));
  expect(days[0]!.kwh).toEqual(["12.345", null, ...Array(46).fill("12.345")]);
  expect(days[1]!.kwh).toEqual(Array(48).fill("100"));
});

test("an estimate is the form's own, stores nothing, and is what the request then keeps", async () => {
  const play = await playContract(database);
  const { id, customerId } = play.contract;
  await play.bill("2025-02", "2025-07");
  const key = await createKeyFor(
    on(),
    await createUser(on(), { role: "viewer", customerId }).then(({ email }) => ({ email })),
  );
  expect(await all(key, "/contracts")).toMatchObject([{ id, phase: "supplied", term: { lastDay: "2027-01-31" } }]);
  const { body: contract } = await get<{ estimates: { kind: string }[] }>(key, `/contracts/${id}`);
  expect(contract).toMatchObject({ contractKw: 600, prices: [{ energyUnits: { all: "20" } }] });
  for (const { kind } of contract.estimates)
    expect([200, 422]).toContain((await get(key, `/contracts/${id}/estimates/${kind}`)).status);

  const { totalYen, effectiveOn } = (await play.draft("2025-08-10", "cancel", { reason: "switch" })).assessed!.estimate;
  const { body } = await get<{ charges: { amountYen: number }[] }>(
    key,
    `/contracts/${id}/estimates/cancel?reason=switch`,
  );
  expect(body).toMatchObject({ totalYen, effectiveOn, obstacles: [] });
  expect(totalYen).toBeGreaterThan(0);
  expect(sumWhole(body.charges.map(({ amountYen }) => amountYen))).toBe(totalYen);
  expect(await all(key, "/requests")).toEqual([]);

  const sent = await play.send("2025-08-10", "cancel", { reason: "switch" });
  const listed = await all(key, "/requests");
  expect(listed).toMatchObject([{ id: sent.id, state: "submitted", estimate: { totalYen }, outcome: null }]);
  expect((await get(key, `/requests/${sent.id}`)).body).toEqual(listed[0]);
});

test("every address of the document has given an answer that fits it", () => {
  expect([...answeredPaths].sort()).toEqual(ENDPOINTS.map(({ path }) => path).sort());
});
