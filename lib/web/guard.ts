import { forbidden, notFound, redirect } from "next/navigation";
import type { SignedIn, Visit } from "@/lib/platform/accounts/visit";
import { isForbidden, isNotFound } from "@/lib/platform/use-case/errors";
import { withQuery } from "./query";
import { currentPath, currentVisit } from "./visit";

const SIGN_IN_PAGES = { password: "/login", verify: "/login/verify", enrol: "/login/second-factor" };

/** Where someone who is not yet fully signed in goes next. */
export function signInPath(awaiting: SignedIn["awaiting"] | undefined, next?: string): string {
  return withQuery(SIGN_IN_PAGES[awaiting ?? "password"], { next: next === "/" ? undefined : next });
}

export async function signedInVisit(): Promise<Visit> {
  const visit = await currentVisit();
  if (visit.actor.kind === "anonymous") redirect(signInPath(visit.signedIn?.awaiting, await currentPath()));
  return visit;
}

/** Answers 404 or 403 for a use case's denial, and passes any other error on. */
export function answerDenial(error: unknown): never {
  if (isNotFound(error)) notFound();
  if (isForbidden(error)) forbidden();
  throw error;
}
