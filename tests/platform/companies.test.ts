import { randomUUID } from "node:crypto";
import { mailResetLinkJob } from "@/lib/platform/accounts/request-password-reset";
import { signIn } from "@/lib/platform/accounts/sign-in";
import { describe, expect, test } from "vitest";
import { changePassword } from "@/lib/platform/accounts/change-password";
import { inviteUser } from "@/lib/platform/accounts/invite-user";
import { joinCompany } from "@/lib/platform/accounts/join-company";
import {
  changeUser,
  disableUser,
  resetSecondFactor,
  setSecondFactorRequirement,
  signUserOut,
} from "@/lib/platform/accounts/manage-user";
import { leaveSecondFactorToProvider } from "@/lib/platform/accounts/provider-second-factor";
import { acceptInvitation } from "@/lib/platform/accounts/set-password-by-link";
import { signInByProvider } from "@/lib/platform/accounts/sign-in-by-provider";
import { otherUsersOf, switchCompany } from "@/lib/platform/accounts/switch-company";
import { verifySecondFactor } from "@/lib/platform/accounts/verify-second-factor";
import { viewMember } from "@/lib/platform/accounts/view-team";
import { parseSettings } from "@/lib/platform/runtime/settings";
import { useDatabase } from "../support/database";
import { codeOf, createUser, PASSWORD, type TestUser } from "../support/users";
import { accountTools } from "../support/visits";

const database = useDatabase();
const { visit, tokenOf, addCompany, mailsTo } = accountTools(database);
const system = database.context("2026-04-01");

async function addOwnedCompany() {
  const company = await addCompany();
  const owner = await createUser(system, { role: "administrator", customerId: company.customerId });
  return { ...company, asOwner: database.context("2026-04-01", owner.actor) };
}
type Company = Awaited<ReturnType<typeof addOwnedCompany>>;

async function invite({ asOwner, customerId, siteIds }: Company, email: string) {
  const rights = { name: "Invited", role: "viewer", scope: "some", siteIds: siteIds[0] };
  const known = (await mailsTo(email)).map(({ token }) => token);
  const { id } = await inviteUser(asOwner, { customerId, email, ...rights, idempotencyKey: randomUUID() });
  return { id, token: (await mailsTo(email)).find(({ token }) => !known.includes(token))!.token };
}

/** An administrator of the first company, who is a viewer of the second. */
async function addAccountant(secondFactor = false) {
  const [first, second] = [await addOwnedCompany(), await addOwnedCompany()];
  const inFirst = await createUser(system, { role: "administrator", customerId: first.customerId, secondFactor });
  const { id, token } = await invite(second, inFirst.email);
  const joined = await joinCompany(await visit(), { token, password: PASSWORD });
  return { first, second, inFirst, secondId: id, joined };
}

const signInAs = async ({ email }: TestUser, minutes = 0, password = PASSWORD) =>
  signIn(await visit({ minutes }), { email, password });

describe("joining a second company", () => {
  test("looks to that company like any invitation, and takes both the link and the person's password", async () => {
    const [first, second] = [await addOwnedCompany(), await addOwnedCompany()];
    const person = await createUser(system, {
      role: "administrator",
      customerId: first.customerId,
      secondFactor: true,
    });
    await signInAs(person);
    const [invited, stranger] = [await invite(second, person.email), await invite(second, "stranger@example.com")];
    const shown = async ({ id }: { id: string }) => ({
      ...(await viewMember(second.asOwner, second.customerId, id)),
      id: "",
      email: "",
    });
    expect(await shown(invited)).toEqual(await shown(stranger));
    const session = await visit({ token: await tokenOf(person) });
    await expect(switchCompany(session, { userId: invited.id })).rejects.toThrow("No such record");

    const { token } = invited;
    await expect(acceptInvitation(await visit(), { token, password: "another long pass phrase" })).rejects.toThrow(
      "has a password already",
    );
    await expect(joinCompany(await visit(), { token, password: "a guess" })).rejects.toThrow("wrong");
    await expect(joinCompany(await visit(), { token: stranger.token, password: PASSWORD })).rejects.toThrow("wrong");
    const joined = await joinCompany(await visit(), { token, password: PASSWORD });
    expect(joined.awaiting).toBe("verify");
    const verified = await verifySecondFactor(await visit(joined), { code: codeOf(person.appKey!, system.now) });
    expect((await visit(verified)).actor).toMatchObject({
      customerId: second.customerId,
      role: "viewer",
      siteIds: [second.siteIds[0]],
    });
  });

  test("is not for staff, in either direction", async () => {
    const { first, inFirst } = await addAccountant();
    await expect(invite(first, (await createUser(system, { role: "operator" })).email)).rejects.toThrow(
      "cannot be added",
    );
    await expect(
      inviteUser(system, { email: inFirst.email, name: "S", role: "operator", idempotencyKey: randomUUID() }),
    ).rejects.toThrow("has this address");
  });
});

test("a switch gives that company's role and sites, and the next sign-in opens the company used last", async () => {
  const { first, inFirst, joined } = await addAccountant();
  await switchCompany(await visit({ ...joined, minutes: 1 }), { userId: inFirst.id });
  expect((await visit(joined)).actor).toEqual(inFirst.actor);
  expect((await visit(await signInAs(inFirst, 2))).actor).toMatchObject({ customerId: first.customerId });
  const other = await createUser(system, { role: "viewer", customerId: first.customerId });
  await expect(switchCompany(await visit(joined), { userId: other.id })).rejects.toThrow("No such record");
});

describe("one company", () => {
  test("that disables the person ends nothing in the other", async () => {
    const { first, second, inFirst, joined } = await addAccountant();
    await disableUser(first.asOwner, { userId: inFirst.id });
    expect((await visit(joined)).signedIn!.companies).toHaveLength(1);
    await expect(switchCompany(await visit(joined), { userId: inFirst.id })).rejects.toThrow("No such record");
    expect((await visit(await signInAs(inFirst))).actor).toMatchObject({ customerId: second.customerId });
    await mailResetLinkJob.run(system, { email: inFirst.email });
    expect((await mailsTo(inFirst.email)).map(({ subject }) => subject)).toContain("パスワード再設定のご案内");
  });

  test("that signs the person out cannot be entered again from a session in the other", async () => {
    const { first, inFirst, joined } = await addAccountant();
    await signUserOut(first.asOwner, { userId: inFirst.id });
    expect(otherUsersOf(await visit(joined))).toEqual([]);
    await expect(switchCompany(await visit(joined), { userId: inFirst.id })).rejects.toThrow("sign in again");
    await expect(
      switchCompany(await visit({ ...(await signInAs(inFirst, 1)), minutes: 1 }), { userId: inFirst.id }),
    ).resolves.toBe("試験商事");
  });

  test("cannot remove the app that guards both, though the retailer can", async () => {
    const { first, second, inFirst, secondId } = await addAccountant(true);
    await expect(resetSecondFactor(second.asOwner, { userId: secondId })).rejects.toThrow("Only we can");
    await expect(resetSecondFactor(first.asOwner, { userId: inFirst.id })).rejects.toThrow("Only we can");
    await expect(changeUser(second.asOwner, { userId: inFirst.id })).rejects.toThrow("No such record");
    expect((await signInAs(inFirst)).awaiting).toBe("verify");
    await resetSecondFactor(system, { userId: secondId });
    expect((await signInAs(inFirst)).awaiting).toBeNull();
  });

  test("that requires a second factor gets one, whichever company the person signs in to", async () => {
    const { first, joined } = await addAccountant();
    await setSecondFactorRequirement(first.asOwner, { customerId: first.customerId, isRequired: "on" });
    expect((await visit(joined)).signedIn!.awaiting).toBe("enrol");
  });
});

test("a new password ends the person's sessions in every company", async () => {
  const { inFirst, joined } = await addAccountant();
  await changePassword(await visit({ token: await tokenOf(inFirst) }), {
    currentPassword: PASSWORD,
    password: "another long pass phrase",
  });
  expect((await visit(joined)).signedIn).toBeNull();
  await expect(signInAs(inFirst)).rejects.toThrow("wrong");
});

describe("single sign-on", () => {
  const enter = async (email: unknown, isVerified: unknown = true) =>
    signInByProvider(await visit({ minutes: 1 }), { email, email_verified: isVerified });

  test("admits only enabled staff with a verified address", async () => {
    const staff = await createUser(system, { role: "approver", email: "kim@example.com" });
    const disabled = await createUser(system, { role: "operator", disabledAt: system.now });
    const lapsed = await createUser(system, { role: "operator", isInvited: true });
    const customer = await createUser(system, { role: "viewer", customerId: (await addCompany()).customerId });
    for (const email of [
      disabled.email,
      lapsed.email,
      customer.email,
      "new@example.com",
      "\u212Aim@example.com",
      undefined,
    ])
      expect(await enter(email)).toBeUndefined();
    for (const isVerified of [false, "false", null]) expect(await enter(staff.email, isVerified)).toBeUndefined();
    expect(await enter("Kim@Example.com")).toMatchObject({ isStaff: true, awaiting: "verify" });
  });

  test("spares the second factor only while an administrator leaves it to the provider, and never after a password", async () => {
    const staff = await createUser(system, { role: "approver" });
    await expect(leaveSecondFactorToProvider({ ...system, actor: staff.actor }, { isLeft: "on" })).rejects.toThrow(
      "administrator",
    );
    await leaveSecondFactorToProvider(system, { isLeft: "on" });
    const session = await enter(staff.email);
    expect((await visit(session)).actor).toEqual(staff.actor);
    expect((await signInAs(staff)).awaiting).toBe("verify");
    await leaveSecondFactorToProvider(system, {});
    expect((await visit(session)).actor).toEqual({ kind: "anonymous" });
  });

  test("is set by all three settings or none, and not in the clear", () => {
    const client = { OIDC_CLIENT_ID: "portal", OIDC_CLIENT_SECRET: "secret" };
    expect(parseSettings({ ...client, OIDC_ISSUER: "https://login.example.com" }).provider).toMatchObject({
      clientId: "portal",
    });
    expect(() => parseSettings(client)).toThrow("set together");
    expect(() => parseSettings({ ...client, OIDC_ISSUER: "http://login.example.com" })).toThrow("OIDC_ISSUER must be");
  });
});
