import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { inviteUser, resendInvitation, withdrawInvitation } from "@/lib/platform/accounts/invite-user";
import { changeUser, changeUserAddress, disableUser, enableUser } from "@/lib/platform/accounts/manage-user";
import { viewMember, searchMembers } from "@/lib/platform/accounts/view-team";
import { searchAuditLog } from "@/lib/platform/accounts/search-audit-log";
import { acceptInvitation } from "@/lib/platform/accounts/set-password-by-link";
import { signIn } from "@/lib/platform/accounts/sign-in";
import { startViewing, stopViewing } from "@/lib/platform/accounts/view-customer";
import type { Context } from "@/lib/platform/use-case/context";
import { useDatabase } from "../support/database";
import { createUser, PASSWORD, type TestUser } from "../support/users";
import { accountTools, outcomesOf } from "../support/visits";

const database = useDatabase();
const { visit, tokenOf, addCompany, mailsTo } = accountTools(database);
const system = database.context("2026-04-01");
const as = (user: TestUser, today = "2026-04-01"): Context => database.context(today, user.actor);

async function addOwnedCompany(): Promise<{ customerId: string; siteIds: string[]; owner: TestUser }> {
  const company = await addCompany();
  return { ...company, owner: await createUser(system, { role: "administrator", customerId: company.customerId }) };
}

const invitation = (customerId: string | undefined, more = {}): Record<string, unknown> & { email: string } => ({
  customerId,
  email: `${randomUUID()}@example.com`,
  name: "Invited",
  role: "viewer",
  scope: "all",
  idempotencyKey: randomUUID(),
  ...more,
});

describe("an invitation", () => {
  test("is mailed once for a double click, and gives just the sites chosen", async () => {
    const { customerId, siteIds, owner } = await addOwnedCompany();
    const input = invitation(customerId, { scope: "some", siteIds: siteIds[0], locale: "en" });
    expect(await outcomesOf([inviteUser(as(owner), input), inviteUser(as(owner), input)])).toEqual(["done", "done"]);
    const sent = await mailsTo(input.email);
    expect(sent.map(({ subject }) => subject)).toEqual(["You are invited to set up an account"]);
    const session = await acceptInvitation(await visit(), { token: sent[0]!.token, password: PASSWORD });
    expect((await visit(session)).actor).toMatchObject({
      kind: "customer",
      role: "viewer",
      customerId,
      siteIds: [siteIds[0]],
    });
  });

  test("cannot reach beyond the inviter's own company, sites or side", async () => {
    const [{ customerId, siteIds, owner }, other] = [await addOwnedCompany(), await addOwnedCompany()];
    const oneSite = await createUser(system, { role: "administrator", customerId, siteIds: [siteIds[0]!] });
    const invite = (input: Record<string, unknown>): Promise<unknown> => inviteUser(as(owner), input);
    await expect(invite(invitation(other.customerId))).rejects.toThrow("No such record");
    await expect(invite(invitation(undefined, { role: "administrator" }))).rejects.toThrow("No such record");
    await expect(invite(invitation(customerId, { role: "approver" }))).rejects.toThrow("role:");
    await expect(invite(invitation(customerId, { scope: "some" }))).rejects.toThrow("siteIds:");
    await expect(
      invite(invitation(customerId, { scope: "some", siteIds: [siteIds[0], other.siteIds[0]] })),
    ).rejects.toThrow("siteIds:");
    await expect(inviteUser(as(oneSite), invitation(customerId))).rejects.toThrow("all the customer's sites");

    const taken = invitation(customerId, { email: owner.email });
    await expect(invite(taken)).rejects.toThrow("This address cannot be added");
    await expect(inviteUser(system, taken)).rejects.toThrow("A user of 試験商事 has this address");
  });

  test("lapses after a week, and can be sent again or withdrawn", async () => {
    const { customerId, owner } = await addOwnedCompany();
    const { id: userId, email } = await inviteUser(as(owner), invitation(customerId));
    const statusOn = async (day: string): Promise<string> =>
      (await viewMember(as(owner, day), customerId, userId)).status;
    expect([await statusOn("2026-04-07"), await statusOn("2026-04-08")]).toEqual(["invited", "lapsed"]);
    await resendInvitation(as(owner, "2026-04-08"), { userId, idempotencyKey: randomUUID() });
    expect(await statusOn("2026-04-08")).toBe("invited");

    await withdrawInvitation(as(owner), { userId });
    const { token } = (await mailsTo(email)).at(-1)!;
    await expect(acceptInvitation(await visit(), { token, password: PASSWORD })).rejects.toThrow("expired");
    expect((await searchMembers(as(owner), customerId, {})).rows.map(({ id }) => id)).toEqual([owner.id]);
  });

  test("is no way to take over or delete a user who has a password", async () => {
    const { owner } = await addOwnedCompany();
    const input = { userId: owner.id, idempotencyKey: randomUUID() };
    await expect(resendInvitation(system, input)).rejects.toThrow("no open invitation");
    await expect(withdrawInvitation(system, input)).rejects.toThrow("no open invitation");
  });
});

test("new rights hold from the next request, and disabling ends every session for good", async () => {
  const { customerId, siteIds, owner } = await addOwnedCompany();
  const user = await createUser(system, { role: "administrator", customerId });
  const token = await tokenOf(user);
  await changeUser(as(owner), { userId: user.id, name: user.name, role: "viewer", scope: "some", siteIds: siteIds[1] });
  expect((await visit({ token })).actor).toMatchObject({ role: "viewer", siteIds: [siteIds[1]] });

  await disableUser(as(owner), { userId: user.id });
  await enableUser(as(owner), { userId: user.id });
  expect((await visit({ token })).signedIn).toBeNull();

  const { rows } = await searchAuditLog(system, { customerId, q: "South" });
  expect(rows.map(({ actorName, changes }) => [actorName, changes])).toMatchObject([
    [
      owner.name,
      [
        { label: { en: "Role" }, before: { en: "Administrator" }, after: { en: "Viewer" } },
        { label: { en: "Sites" }, before: { en: "All" }, after: { en: "South" } },
      ],
    ],
  ]);
});

describe("the last administrator", () => {
  test("of a customer cannot step down, even with a successor invited, but staff can disable them", async () => {
    const { customerId, siteIds, owner } = await addOwnedCompany();
    await inviteUser(as(owner), invitation(customerId, { role: "administrator" }));
    const self = { userId: owner.id, name: owner.name };
    await expect(changeUser(as(owner), { ...self, role: "viewer", scope: "all" })).rejects.toThrow("no administrator");
    await expect(changeUser(as(owner), { ...self, role: "administrator", scope: "some", siteIds })).rejects.toThrow(
      "no administrator",
    );
    await expect(disableUser(as(owner), self)).rejects.toThrow("yourself");
    const operator = await createUser(system, { role: "operator" });
    expect((await disableUser(as(operator), self)).disabledAt).toEqual(system.now);
  });

  test("of the staff remains when two disable each other at once", async () => {
    const [one, two] = [
      await createUser(system, { role: "administrator" }),
      await createUser(system, { role: "administrator" }),
    ];
    expect(
      await outcomesOf([disableUser(as(one), { userId: two.id }), disableUser(as(two), { userId: one.id })]),
    ).toEqual(["That would leave no administrator. Make someone else an administrator first.", "done"]);
  });
});

test("staff who view a customer are only its viewer outside the back office, and it is logged", async () => {
  const { customerId } = await addCompany();
  const operator = await createUser(system, { role: "operator" });
  const token = await tokenOf(operator);
  await startViewing(await visit({ token }), { customerId });
  const viewing = await visit({ token, isBackOffice: false });
  expect(viewing.actor).toMatchObject({ kind: "customer", role: "viewer", customerId, viewedByStaff: true });
  expect((await visit({ token })).actor).toEqual(operator.actor);

  await stopViewing(viewing);
  expect((await visit({ token, isBackOffice: false })).actor).toEqual(operator.actor);
  const { rows } = await searchAuditLog(system, { customerId, kind: "viewings" });
  expect(rows.map(({ actorKind, summary }) => [actorKind, summary.en])).toEqual([
    ["staff", "Stopped viewing the pages of 試験商事"],
    ["staff", "Began viewing the pages of 試験商事"],
  ]);
});

test("the audit log finds sign-ins by kind, by address and by their day in Japan", async () => {
  const { customerId, owner } = await addOwnedCompany();
  const justAfterMidnight = await visit({ minutes: 12 * 60 + 1, address: "192.0.2.7" });
  await signIn(await visit(), { email: owner.email, password: PASSWORD });
  await expect(signIn(justAfterMidnight, { email: owner.email, password: "wrong" })).rejects.toThrow("wrong");

  const find = async (query: object): Promise<string[]> =>
    (await searchAuditLog(system, { customerId, ...query })).rows.map(({ action }) => action);
  expect(await find({ kind: "signIns" })).toEqual(["accounts.fail-sign-in", "accounts.sign-in"]);
  expect(await find({ kind: "changes" })).toEqual([]);
  expect(await find({ to: "2026-04-01" })).toEqual(["accounts.sign-in"]);
  for (const query of [
    { from: "2026-04-02" },
    { kind: "failures" },
    { q: "192.0.2.7" },
    { q: "失敗" },
    { by: "anonymous" },
  ]) {
    expect(await find(query)).toEqual(["accounts.fail-sign-in"]);
  }
});

test("a changed address keeps the user's rights, and leaves the old one nothing", async () => {
  const { customerId, owner } = await addOwnedCompany();
  const user = await createUser(system, { role: "viewer", customerId });
  const email = `${randomUUID()}@example.com`;
  await expect(changeUserAddress(as(owner), { userId: user.id, email: owner.email })).rejects.toThrow();
  await expect(changeUserAddress(as(owner), { userId: owner.id, email })).rejects.toThrow();
  expect(await changeUserAddress(as(owner), { userId: user.id, email })).toMatchObject({
    id: user.id,
    email,
    role: "viewer",
    personId: null,
  });
  await expect(signIn(visit(), { email: user.email, password: PASSWORD })).rejects.toThrow();
  expect(await mailsTo(email)).toHaveLength(1);
});
