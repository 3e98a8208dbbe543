import { expect, test } from "vitest";
import {
  disableSecondFactor,
  enableSecondFactor,
  offerSecondFactor,
  renewRecoveryCodes,
} from "@/lib/platform/accounts/change-second-factor";
import { resetSecondFactor, setSecondFactorRequirement } from "@/lib/platform/accounts/manage-user";
import { viewOwnAccount } from "@/lib/platform/accounts/own-account";
import { signIn } from "@/lib/platform/accounts/sign-in";
import { stepOfCode } from "@/lib/platform/accounts/totp";
import { verifySecondFactor } from "@/lib/platform/accounts/verify-second-factor";
import type { Visit } from "@/lib/platform/accounts/visit";
import { useDatabase } from "../support/database";
import { codeOf, createUser, PASSWORD, type TestUser } from "../support/users";
import { accountTools, outcomesOf } from "../support/visits";

const database = useDatabase();
const { visit, tokenOf, addCompany } = accountTools(database);
const system = database.context("2026-04-01");
const WRONG = "The code is wrong or has been used. Try the next one that appears.";

async function afterPassword({ email }: TestUser, minutes = 0): Promise<Visit> {
  const { token } = await signIn(await visit({ minutes }), { email, password: PASSWORD });
  return visit({ token, minutes });
}

test("codes follow RFC 6238, with one step of drift either way", () => {
  const key = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";
  const stepAt = (seconds: number): number | undefined => stepOfCode(key, "081804", new Date(seconds * 1000));
  const steps = [-60, -30, 0, 30, 60].map((drift) => stepAt(1_111_111_109 + drift));
  expect(steps).toEqual([undefined, 37_037_036, 37_037_036, 37_037_036, undefined]);
});

test("staff are nobody until they have set up an app, whose key and codes are then never offered again", async () => {
  const user = await createUser(system, { role: "operator", secondFactor: false });
  const waiting = await afterPassword(user);
  expect(waiting.actor.kind).toBe("anonymous");
  const offer = await offerSecondFactor(waiting);
  expect(offer.uri).toContain(`secret=${offer.key.replaceAll(" ", "")}`);
  expect(new Set(offer.recoveryCodes).size).toBe(10);

  const code = codeOf(offer.key, waiting.now);
  await expect(enableSecondFactor(waiting, { code })).rejects.toThrow("tick the box");
  await expect(enableSecondFactor(waiting, { code: "12345", savedCodes: "on" })).rejects.toThrow("does not match");
  const own = await visit(await enableSecondFactor(waiting, { code, savedCodes: "on" }));
  expect(own.actor).toEqual(user.actor);
  expect((await offerSecondFactor(own)).key).not.toBe(offer.key);
  await expect(verifySecondFactor(await afterPassword(user), { code })).rejects.toThrow(WRONG);

  const recovery = { code: offer.recoveryCodes[3]!.toLowerCase() };
  expect(await verifySecondFactor(await afterPassword(user), recovery)).toMatchObject({ awaiting: null });
  await expect(verifySecondFactor(await afterPassword(user), recovery)).rejects.toThrow(WRONG);
  expect((await viewOwnAccount(own)).recoveryCodesLeft).toBe(9);
});

test("a password alone cannot replace the app, read the account, or wait long for its code", async () => {
  const user = await createUser(system, { role: "administrator" });
  const { token } = await signIn(await visit(), { email: user.email, password: PASSWORD });
  const waiting = await visit({ token });
  for (const useCase of [
    offerSecondFactor,
    enableSecondFactor,
    renewRecoveryCodes,
    disableSecondFactor,
    viewOwnAccount,
  ]) {
    await expect(useCase(waiting, {})).rejects.toThrow("signed in");
  }
  expect((await visit({ token, minutes: 10 })).signedIn).toBeNull();
});

test("a code works once, even when it is sent twice at the same time", async () => {
  const user = await createUser(system, { role: "operator" });
  const waiting = [await afterPassword(user), await afterPassword(user)];
  const code = codeOf(user.appKey!, system.now).replace(/\d/g, (digit) => "０１２３４５６７８９"[Number(digit)]!);
  expect(await outcomesOf(waiting.map((each) => verifySecondFactor(each, { code })))).toEqual([WRONG, "done"]);
});

test("five wrong codes stop the right one too, however often the password is given", async () => {
  const user = await createUser(system, { role: "operator" });
  for (let attempt = 0; attempt < 5; attempt++) {
    await expect(verifySecondFactor(await afterPassword(user), { code: "abc" })).rejects.toThrow(WRONG);
  }
  const verifyAt = async (minutes: number): Promise<unknown> => {
    const waiting = await afterPassword(user, minutes);
    return verifySecondFactor(waiting, { code: codeOf(user.appKey!, waiting.now) });
  };
  await expect(verifyAt(14)).rejects.toThrow("Too many attempts");
  await expect(verifyAt(15)).resolves.toMatchObject({ awaiting: null });
});

test("changing the app or the codes takes the password and a present code, and voids the old ones", async () => {
  const user = await createUser(system, { role: "operator" });
  const own = await visit({ token: await tokenOf(user) });
  const first = await offerSecondFactor(own);
  const input = {
    code: codeOf(first.key, own.now),
    savedCodes: "on",
    currentPassword: PASSWORD,
    currentCode: codeOf(user.appKey!, own.now),
  };
  await expect(enableSecondFactor(own, { ...input, currentPassword: "wrong" })).rejects.toThrow("currentPassword");
  await expect(enableSecondFactor(own, { ...input, currentCode: input.code })).rejects.toThrow("currentCode");
  const moved = await visit(await enableSecondFactor(own, input));

  const second = await offerSecondFactor(moved);
  await renewRecoveryCodes(moved, { ...input, currentCode: first.recoveryCodes[0] });
  const waiting = await afterPassword(user, 5);
  await expect(verifySecondFactor(waiting, { code: codeOf(user.appKey!, waiting.now) })).rejects.toThrow(WRONG);
  await expect(verifySecondFactor(waiting, { code: first.recoveryCodes[1] })).rejects.toThrow(WRONG);
  await expect(verifySecondFactor(waiting, { code: second.recoveryCodes[1] })).resolves.toMatchObject({
    awaiting: null,
  });
});

test("a customer's requirement holds at once, and keeps its users from turning the app off", async () => {
  const { customerId } = await addCompany();
  const owner = await createUser(system, { role: "administrator", customerId, secondFactor: true });
  const [ownerToken, viewerToken] = [
    await tokenOf(owner),
    await tokenOf(await createUser(system, { role: "viewer", customerId })),
  ];
  const turnOff = async (): Promise<unknown> =>
    disableSecondFactor(await visit({ token: ownerToken }), {
      currentPassword: PASSWORD,
      currentCode: codeOf(owner.appKey!, system.now),
    });

  await setSecondFactorRequirement({ ...system, actor: owner.actor }, { customerId, isRequired: "true" });
  expect(await visit({ token: viewerToken })).toMatchObject({
    actor: { kind: "anonymous" },
    signedIn: { awaiting: "enrol" },
  });
  await expect(turnOff()).rejects.toThrow("cannot be turned off");

  await setSecondFactorRequirement({ ...system, actor: owner.actor }, { customerId, isRequired: "false" });
  await turnOff();
  expect((await afterPassword(owner)).actor.kind).toBe("customer");
});

test("an administrator resets another's lost factor, which also stops a sign-in that was under way", async () => {
  const [admin, user] = [
    await createUser(system, { role: "administrator" }),
    await createUser(system, { role: "operator" }),
  ];
  const asAdmin = { ...system, actor: admin.actor };
  const waiting = await afterPassword(user);
  await expect(resetSecondFactor(asAdmin, { userId: admin.id })).rejects.toThrow("yourself");
  await resetSecondFactor(asAdmin, { userId: user.id });
  await expect(verifySecondFactor(waiting, { code: codeOf(user.appKey!, waiting.now) })).rejects.toThrow(
    "session has ended",
  );
  expect((await afterPassword(user)).signedIn?.awaiting).toBe("enrol");
});
