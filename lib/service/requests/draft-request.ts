import { z } from "zod";
import type { Channel } from "@/db/schema/requests";
import type { Locale, Text } from "@/lib/i18n/locale";
import { requestMessages } from "@/lib/i18n/messages/requests";
import { isRefusal, type Problem } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { NotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { isStaff } from "@/lib/platform/use-case/guards";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { findSupply, type Supply } from "@/lib/supply/contracts/load-supplies";
import { addDays, eachDay, type Day } from "@/lib/terms/calendar";
import { checkConflicts, estimateOf, isOwnNotice } from "./assess";
import type { ContractFacts } from "./contract-facts";
import type { Estimate, Fact } from "./estimate";
import type { FormField, RequestKind } from "./kind";
import { channelsOf, findKind, REQUEST_KINDS } from "./kinds";
import { loadContractFacts } from "./load-contract-facts";
import { requestRefusal } from "./request-refusal";

/** Staff cannot send a request as if through the portal, and a customer has no other way. */
const channelsFor = (context: Context, kind: RequestKind): Channel[] =>
  channelsOf(kind).filter((channel) => (channel === "portal") !== isStaff(context));

/** Staff may enter a letter some days after it came, so they are also offered what those days allowed. */
const LATE_ENTRY_DAYS = 30;

export function kindsOffered(facts: ContractFacts): RequestKind[] {
  const { context } = facts;
  const recent = eachDay(addDays(context.today, -LATE_ENTRY_DAYS), context.today);
  const daysFor = (kind: RequestKind): Day[] => (isStaff(context) && !isOwnNotice(kind) ? recent : [context.today]);
  return REQUEST_KINDS.filter(
    (kind) => channelsFor(context, kind).length > 0 && daysFor(kind).some((day) => kind.isOffered(facts, day)),
  );
}

export function kindFor(context: Context, name: unknown): RequestKind {
  const kind = findKind(name);
  if (channelsFor(context, kind).length === 0) throw new NotFound("No such kind of request");
  return kind;
}

export interface Sending {
  channel: Channel;
  noticeDate: Day;
  details: unknown;
}

export function parseSending({ context, supply }: ContractFacts, kind: RequestKind, input: RawInput): Sending {
  const channels = channelsFor(context, kind);
  const [usual = "portal"] = channels;
  const details = parseInput(kind.details, input);
  if (!isStaff(context) || isOwnNotice(kind)) return { channel: usual, noticeDate: context.today, details };

  const schema = z.object({ channel: field.optional(field.choice(channels)), noticeDate: field.optional(field.day) });
  const { channel = usual, noticeDate = context.today } = parseInput(schema, input);
  const { contractDate } = supply.contract;
  if (noticeDate > context.today || noticeDate < contractDate) {
    throw requestRefusal((t) => t.noticeDateRange(contractDate), "noticeDate");
  }
  return { channel, noticeDate, details };
}

function arrivalFields({ context }: ContractFacts, kind: RequestKind, locale: Locale): FormField[] {
  if (!isStaff(context) || isOwnNotice(kind)) return [];
  const words = requestMessages[locale];
  const options = channelsFor(context, kind).map((value) => ({ value, label: words.channels[value] }));
  return [
    { type: "select", name: "channel", label: words.channel, options },
    {
      type: "date",
      name: "noticeDate",
      label: words.noticeDate,
      hint: words.noticeDateHint,
      defaultValue: context.today,
    },
  ];
}

export const factsOf = (kind: RequestKind, details: unknown, locale: Locale): Fact[] =>
  kind.describe(details, locale).filter((fact): fact is Fact => Boolean(fact));

/** Gives a refusal's problems in place of throwing it, for a page that shows them beside its form. */
export async function problemsFrom(work: () => Promise<void>): Promise<readonly Problem[]> {
  try {
    await work();
    return [];
  } catch (error) {
    if (isRefusal(error)) return error.problems;
    throw error;
  }
}

export interface RequestDraft {
  facts: ContractFacts;
  supply: Supply;
  kind: RequestKind;
  fields: FormField[];
  /** The fields' values: as typed, or else their defaults. */
  values: Record<string, string>;
  /** With any, it cannot be sent, though there may still be an estimate. */
  problems: readonly Problem[];
  assessed?: Sending & { estimate: Estimate; facts: Fact[]; noteLabel?: Text };
}

export function valuesFor(fields: readonly FormField[], input: RawInput): Record<string, string> {
  return Object.fromEntries(
    fields.map(({ name, defaultValue = "" }) => [name, typeof input[name] === "string" ? input[name] : defaultValue]),
  );
}

/** A request's form, and what its present values come to. It stores nothing, so a viewer may try it too. */
export async function draftRequest(
  context: Context,
  { contractId, kind: name, query, locale }: { contractId: unknown; kind: unknown; query: RawInput; locale: Locale },
): Promise<RequestDraft> {
  const supply = await findSupply(context, contractId);
  const kind = kindFor(context, name);
  const facts = await loadContractFacts(context, supply);
  if (!kindsOffered(facts).includes(kind)) throw requestRefusal((t) => t.notOffered);

  const fields = [...arrivalFields(facts, kind, locale), ...(await kind.fields(facts, locale))];
  const values = valuesFor(fields, query);
  const draft: RequestDraft = { facts, supply, kind, fields, values, problems: [] };
  const isUntouched = !("estimate" in query) && fields.every((each) => !(each.name in query));
  if (isUntouched && !kind.details.safeParse(values).success) return draft;

  draft.problems = await problemsFrom(async () => {
    const sending = parseSending(facts, kind, values);
    const estimate = await estimateOf(kind, facts, sending);
    const asked = factsOf(kind, sending.details, locale);
    draft.assessed = { ...sending, estimate, facts: asked, noteLabel: kind.asksNote?.(facts, sending.details) };
    await checkConflicts(kind, facts, { ...sending, estimate });
  });
  return draft;
}

/** The requests that the actor can make on a contract. */
export async function offerRequests(
  context: Context,
  contractId: unknown,
): Promise<{ supply: Supply; kinds: RequestKind[] }> {
  const supply = await findSupply(context, contractId);
  return { supply, kinds: kindsOffered(await loadContractFacts(context, supply)) };
}
