import { z } from "zod";
import { Forbidden } from "@/lib/platform/use-case/errors";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { lockSessionUser } from "./lock-user";
import { codeField, proveCode } from "./prove-identity";
import { admit, type NewSession } from "./sign-in";
import { inVisitTransaction, requireSignedIn, type Visit } from "./visit";

const schema = z.object({ code: codeField });

/** The second step of signing in. */
export async function verifySecondFactor(visit: Visit, input: unknown): Promise<NewSession> {
  const signedIn = requireSignedIn(visit, "verify");
  if (!signedIn.awaiting) throw new Forbidden("Already signed in");
  await proveCode(visit, signedIn.user, parseInput(schema, input).code, "code");
  return inVisitTransaction(visit, async (inner) =>
    admit(inner, await lockSessionUser(inner, signedIn), { passedSecondFactor: true }),
  );
}
