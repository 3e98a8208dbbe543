import type { Database } from "@/db/database";
import type { Entry } from "./access";
import type { Answer, Client, Fields } from "./client";
import { freeze, writeCount } from "./freeze";
import { castOf, castOfApi, type Person } from "./people";
import type { Target } from "./surface";

export interface Court {
  db: Database;
  people: Record<Person, Client>;
  leaksTo(person: Person, body: string): string[];
}

export interface Case {
  key: string;
  target: Target;
  entry: Entry;
  fields: Fields;
}

const BACK_OFFICE: Person[] = ["operator", "approver", "administrator"];

const describe = ({ status, redirect, body }: Answer): string =>
  [status, redirect && `to ${redirect}`, /"problems":\[\{[^\]]*\]/.exec(body)?.[0]].filter(Boolean).join(" ");

function isDenial({ status, redirect }: Answer, target: Target): boolean {
  const isSentAway = redirect?.startsWith("/login") || (target.kind === "page" && redirect === "/staff");
  return isSentAway || [401, 403, 404].includes(status);
}

/** Tries one page, route or action as everyone, and gives what went wrong. */
export async function tryCase({ db, people, leaksTo }: Court, { key, target, entry, fields }: Case): Promise<string[]> {
  const isRead = target.kind !== "action" && target.method === "GET";
  const { allowed, watched, ...cast } =
    target.kind === "route" && target.path.startsWith("/api/v1") ? castOfApi(entry) : castOf(entry, isRead);
  // In the back office, staff who are viewing a customer are still staff.
  const isBackOffice = (target.kind === "action" ? `/${target.file}` : target.path).startsWith("/staff");
  const denied = cast.denied.filter((person) => !(isBackOffice && person === "viewingStaff"));
  const sent = JSON.stringify(fields);
  const faults: string[] = [];
  const ask = async (person: Person): Promise<Answer> => {
    const answer = await people[person].send(
      target,
      fields,
      entry.audience === "staff" || BACK_OFFICE.includes(person) ? "staff" : "customer",
    );
    const leaks = leaksTo(
      person,
      `${answer.body}\n${decodeURIComponent(answer.headers.get("content-disposition") ?? "")}`,
    ).filter((mark) => !sent.includes(mark));
    if (leaks.length > 0) faults.push(`shows ${person} ${leaks.slice(0, 3).join(", ")}`);
    return answer;
  };

  // A page may note that it was read. Anything else is stopped as it commits.
  await freeze(db, !isRead);
  const before = await writeCount(db);
  await Promise.all(
    denied.map(async (person) => {
      const answer = await ask(person);
      const mustBeHidden = person === "otherCustomer" && entry.audience === "owner";
      if (!isDenial(answer, target)) faults.push(`does not deny ${person}: ${describe(answer)}`);
      else if (mustBeHidden && answer.status !== 404) faults.push(`answers ${person} ${describe(answer)}, not 404`);
    }),
  );
  if ((await writeCount(db)) !== before) faults.push("changes the database for someone whom it should deny");

  await Promise.all(
    [...allowed, ...watched].map(async (person) => {
      const answer = await ask(person);
      const reachedCommit = !isRead && (await writeCount(db)) !== before;
      if (answer.status >= 500 && !reachedCommit) faults.push(`fails for ${person}: ${describe(answer)}`);
      if (!allowed.includes(person)) return;
      const isSignInStep = entry.audience === "anyone" && answer.redirect !== null;
      if (isDenial(answer, target) && !isSignInStep)
        faults.push(`denies ${person}, who is allowed: ${describe(answer)}`);
      const mayBeKept =
        entry.audience === "anyone" || !isRead || answer.headers.get("cache-control")?.includes("no-store");
      if (!mayBeKept) faults.push("may be cached");
    }),
  );
  return faults.map((fault) => `${key} ${fault}`);
}
