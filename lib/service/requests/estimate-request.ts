import type { Locale } from "@/lib/i18n/locale";
import { connectionMessages } from "@/lib/i18n/messages/connections";
import { type Problem, Refusal, refuseIfAny } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import type { RawInput } from "@/lib/platform/use-case/parse-input";
import { findSupply } from "@/lib/supply/contracts/load-supplies";
import { draftRequest, kindsOffered } from "./draft-request";
import type { Estimate } from "./estimate";
import type { FormField, RequestKind } from "./kind";
import { loadContractFacts } from "./load-contract-facts";

export interface RequestEstimate {
  estimate: Estimate;
  /** Why the request could not be sent as it stands, such as another that is open. */
  obstacles: readonly Problem[];
}

/** What a request's form would show for these values. A value that the form has no field for is refused, not ignored. */
export async function estimateRequest(
  context: Context,
  ask: { contractId: unknown; kind: unknown; query: RawInput; locale: Locale },
): Promise<RequestEstimate> {
  const { fields, assessed, problems } = await draftRequest(context, { ...ask, query: { ...ask.query, estimate: "" } });
  const names = fields.map(({ name }) => name);
  const unknown = connectionMessages.text((t) => t.unknownParameter(names.join(", ")));
  refuseIfAny(Object.keys(ask.query).flatMap((field) => (names.includes(field) ? [] : [{ field, text: unknown }])));
  if (!assessed) throw new Refusal(problems);
  return { estimate: assessed.estimate, obstacles: problems };
}

/** The kinds of request that a contract allows today, each with the fields of its form. */
export async function listEstimateForms(
  context: Context,
  contractId: unknown,
  locale: Locale,
): Promise<{ kind: RequestKind; fields: FormField[] }[]> {
  const facts = await loadContractFacts(context, await findSupply(context, contractId));
  return Promise.all(kindsOffered(facts).map(async (kind) => ({ kind, fields: await kind.fields(facts, locale) })));
}
