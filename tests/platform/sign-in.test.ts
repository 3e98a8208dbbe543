import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { sessions, throttles } from "@/db/schema/accounts";
import { changePassword } from "@/lib/platform/accounts/change-password";
import { createFirstAdministrator } from "@/lib/platform/accounts/create-first-administrator";
import { signInToDemo } from "@/lib/platform/accounts/demo-accounts";
import { issueSetupLink } from "@/lib/platform/accounts/issue-setup-link";
import { endOtherSessions, endOwnSession, viewOwnAccount } from "@/lib/platform/accounts/own-account";
import { pruneAccountsJob } from "@/lib/platform/accounts/prune-accounts";
import { recoverAccount } from "@/lib/platform/accounts/recover-account";
import { mailResetLinkJob, requestPasswordReset } from "@/lib/platform/accounts/request-password-reset";
import { acceptInvitation, resetPassword } from "@/lib/platform/accounts/set-password-by-link";
import { signIn } from "@/lib/platform/accounts/sign-in";
import { signOut } from "@/lib/platform/accounts/sign-out";
import { SYSTEM } from "@/lib/platform/use-case/context";
import { useDatabase } from "../support/database";
import { createUser, PASSWORD, type TestUser } from "../support/users";
import { accountTools, outcomesOf } from "../support/visits";

const database = useDatabase();
const { visit, tokenOf, addCompany, mailsTo } = accountTools(database);
const system = database.context("2026-04-01");
const WRONG = "The email address or the password is wrong.";
const NEW_PASSWORD = "copper violin harbour";

const addUser = async (more: Partial<Parameters<typeof createUser>[1]> = {}): Promise<TestUser> =>
  createUser(system, { role: "viewer", customerId: (await addCompany()).customerId, ...more });
const kindOf = async (token: string, minutes = 0): Promise<string> => (await visit({ token, minutes })).actor.kind;
const tokenIn = (path: string | null): string => path!.split("=")[1]!;

test("of two set-up links used at once, one creates the administrator, who must then set up an app", async () => {
  const tokens = [tokenIn(await issueSetupLink(system)), tokenIn(await issueSetupLink(system))];
  const person = { name: "First", password: PASSWORD, email: "first@example.com" };
  await expect(createFirstAdministrator(await visit(), { ...person, token: "guess" })).rejects.toThrow("expired");
  await expect(
    createFirstAdministrator(await visit({ minutes: 24 * 60 }), { ...person, token: tokens[0] }),
  ).rejects.toThrow("expired");

  const anonymous = await visit();
  const attempts = tokens.map((token, index) =>
    createFirstAdministrator(anonymous, { ...person, email: `${index}@example.com`, token }),
  );
  expect(await outcomesOf(attempts)).toEqual(["The link has expired or has already been used.", "done"]);
  const { token, awaiting } = await Promise.any(attempts);
  expect([awaiting, await kindOf(token)]).toEqual(["enrol", "anonymous"]);
  expect(await issueSetupLink(system)).toBeNull();
});

describe("signing in", () => {
  test("takes the address in any case or width, and stores neither password nor token", async () => {
    const user = await addUser({ email: "case@example.com" });
    const { token } = await signIn(await visit(), { email: " ＣＡＳＥ@Example.com ", password: PASSWORD });
    expect((await visit({ token })).actor).toEqual(user.actor);
    expect(user.passwordHash).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/);
    expect(JSON.stringify(await database.db.select().from(sessions))).not.toContain(token);
  });

  test("answers alike for a wrong password and for an unknown, disabled or only invited user", async () => {
    const anonymous = await visit();
    const tries = [
      { email: (await addUser()).email, password: `${PASSWORD} ` },
      { email: "nobody@example.com", password: PASSWORD },
      { email: (await addUser({ disabledAt: system.now })).email, password: PASSWORD },
      { email: (await addUser({ isInvited: true })).email, password: PASSWORD },
    ];
    expect(await outcomesOf(tries.map((input) => signIn(anonymous, input)))).toEqual(Array(4).fill(WRONG));
  });

  test("judges ten guesses made at once and no more, without locking the owner out elsewhere", async () => {
    const { email } = await addUser();
    const guesser = await visit({ address: "192.0.2.1" });
    const outcomes = await outcomesOf(Array.from({ length: 14 }, () => signIn(guesser, { email, password: "guess" })));
    expect(outcomes.filter((outcome) => outcome === WRONG)).toHaveLength(10);

    const right = { email, password: PASSWORD };
    await expect(signIn(guesser, right)).rejects.toThrow("Try again in about 15 min");
    await expect(signIn(await visit(), right)).resolves.toMatchObject({ awaiting: null });
    await expect(signIn(await visit({ address: "192.0.2.1", minutes: 15 }), right)).resolves.toMatchObject({
      awaiting: null,
    });
  });

  test("offers no way into an ordinary account through the demo's buttons", async () => {
    await expect(signInToDemo(await visit(), { account: (await addUser()).email })).rejects.toThrow(
      "No such demo account",
    );
  });
});

describe("a session", () => {
  test("ends after an idle hour, and after twelve busy ones", async () => {
    const user = await addUser();
    expect(await kindOf(await tokenOf(user), 60)).toBe("anonymous");
    const token = await tokenOf(user);
    for (let minutes = 59; minutes < 720; minutes += 59) expect(await kindOf(token, minutes)).toBe("customer");
    expect(await kindOf(token, 720)).toBe("anonymous");
  });

  test("is listed and ended by its own user only", async () => {
    const user = await addUser();
    const tokens = [await tokenOf(user), await tokenOf(user), await tokenOf(user)] as const;
    const own = await visit({ token: tokens[0] });
    const sessionId = (await visit({ token: tokens[1] })).signedIn!.session.id;
    expect((await viewOwnAccount(own)).sessions.map(({ isCurrent }) => isCurrent)).toEqual([true, false, false]);
    await expect(endOwnSession(await visit({ token: await tokenOf(await addUser()) }), { sessionId })).rejects.toThrow(
      "No such record",
    );

    const kinds = (): Promise<string[]> => Promise.all(tokens.map((token) => kindOf(token)));
    await endOwnSession(own, { sessionId });
    expect(await kinds()).toEqual(["customer", "anonymous", "customer"]);
    await endOtherSessions(own);
    expect(await kinds()).toEqual(["customer", "anonymous", "anonymous"]);
    await signOut(own);
    expect(await kinds()).toEqual(["anonymous", "anonymous", "anonymous"]);
  });
});

describe("a password", () => {
  async function resetTokenFor(email: string, minutes = 0): Promise<string | undefined> {
    await mailResetLinkJob.run({ ...(await visit({ minutes })), actor: SYSTEM }, { email });
    return (await mailsTo(email)).at(-1)?.token;
  }

  test("is changed with the current one, which ends every earlier session and link", async () => {
    const user = await addUser({ locale: "en" });
    const [here, there, link] = [await tokenOf(user), await tokenOf(user), await resetTokenFor(user.email)];
    const own = await visit({ token: here, minutes: 1 });
    await expect(changePassword(own, { currentPassword: "wrong", password: NEW_PASSWORD })).rejects.toThrow(
      "not your current",
    );
    const { token } = await changePassword(own, { currentPassword: PASSWORD, password: NEW_PASSWORD });

    expect([await kindOf(here), await kindOf(there), await kindOf(token)]).toEqual([
      "anonymous",
      "anonymous",
      "customer",
    ]);
    await expect(resetPassword(await visit(), { token: link, password: PASSWORD })).rejects.toThrow("expired");
    await expect(signIn(await visit(), { email: user.email, password: PASSWORD })).rejects.toThrow(WRONG);
    expect((await mailsTo(user.email)).at(-1)?.subject).toBe("Your password was changed");
  });

  test("is reset by the latest link only, once, within the hour, and without skipping the second factor", async () => {
    const user = await addUser({ secondFactor: true });
    const session = await tokenOf(user);
    const earlier = await resetTokenFor(user.email, -1);
    const input = { token: await resetTokenFor(user.email), password: NEW_PASSWORD };
    const anonymous = await visit();
    await expect(resetPassword(anonymous, { ...input, token: earlier })).rejects.toThrow("expired");
    await expect(resetPassword(await visit({ minutes: 60 }), input)).rejects.toThrow("expired");
    await expect(acceptInvitation(anonymous, input)).rejects.toThrow("expired");
    await expect(resetPassword(anonymous, { ...input, password: "short" })).rejects.toThrow("at least 12");

    const attempts = [resetPassword(anonymous, input), resetPassword(anonymous, input)];
    expect(await outcomesOf(attempts)).toEqual(["The link has expired or has already been used.", "done"]);
    expect(await Promise.any(attempts)).toMatchObject({ awaiting: "verify" });
    expect(await kindOf(session)).toBe("anonymous");
  });

  test("reset is asked for alike whether or not there is an account, and mailed only to a working one", async () => {
    const [working, disabled] = [await addUser(), await addUser({ disabledAt: system.now })];
    const anonymous = await visit();
    for (const email of [working.email, "unknown@example.com"]) {
      const outcomes = await outcomesOf([1, 2, 3, 4].map(() => requestPasswordReset(anonymous, { email })));
      expect(outcomes).toEqual(["Too many attempts. Try again in about 60 min.", "done", "done", "done"]);
    }
    expect([await resetTokenFor("unknown@example.com"), await resetTokenFor(disabled.email)]).toEqual([
      undefined,
      undefined,
    ]);
  });

  test("and a lost second factor are recovered from the command line only", async () => {
    const user = await createUser(system, { role: "administrator" });
    const input = { email: user.email, secondFactor: true };
    await expect(recoverAccount({ ...system, actor: user.actor }, input)).rejects.toThrow("command line");
    const token = tokenIn(await recoverAccount(system, input));
    expect(await resetPassword(await visit(), { token, password: NEW_PASSWORD })).toMatchObject({ awaiting: "enrol" });
  });
});

test("the daily job removes what has expired, and nothing else", async () => {
  const user = await addUser();
  await tokenOf(user);
  await pruneAccountsJob.run(system, {});
  expect(await database.db.$count(sessions, eq(sessions.userId, user.id))).toBe(1);
  await pruneAccountsJob.run(database.context("2026-04-03"), {});
  expect([await database.db.$count(sessions), await database.db.$count(throttles)]).toEqual([0, 0]);
});
