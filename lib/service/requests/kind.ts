import type { z } from "zod";
import type { Channel, ContractRequest, RequestKindName } from "@/db/schema/requests";
import type { Locale, Text } from "@/lib/i18n/locale";
import type { Context } from "@/lib/platform/use-case/context";
import type { Charge } from "@/lib/terms/bill/charges";
import type { SupplyBillInput } from "@/lib/terms/bill/input";
import type { Day } from "@/lib/terms/calendar";
import type { ContractFacts } from "./contract-facts";
import type { Estimate, Fact, Figures } from "./estimate";
import type { History } from "./load-history";
import type { Outlook } from "./outlook";

/** A form field, in words, for the request pages to draw. */
export interface FormField {
  type: "number" | "date" | "text" | "select" | "radio" | "checkbox";
  name: string;
  label: string;
  hint?: string;
  unit?: string;
  /** A number that may be negative. */
  signed?: boolean;
  optional?: boolean;
  options?: { value: string; label: string; hint?: string }[];
  defaultValue?: string;
}

export interface Ask<Details, Agreement> {
  details: Details;
  noticeDate: Day;
  /** Absent until staff decide. */
  agreement?: Agreement;
}

type Stored<Details> = { details: Details; effectiveOn: Day };
type ChargedBill = { input: SupplyBillInput; lastDay: Day };

export type Assessed<Details, Agreement> = Ask<Details, Agreement> & { estimate: Estimate };

/**
 * One kind of request. The forms, review, queue, decision, notices and PDFs are the same for all kinds, and call
 * these. Any of them may throw a `Refusal`, with the field at fault if there is one.
 */
export interface RequestKind<Details = unknown, Agreement = unknown> {
  /** Stored, and the last part of the form's address. */
  name: RequestKindName;
  title: Text;
  /** One sentence on what it is for. */
  lead: Text;
  /** How it can arrive: `["retailer"]` for the retailer's own notices. By default through the portal or by post. */
  channels?: readonly Channel[];
  /** Then an estimate's `effectiveOn` is the last day billed, and approval ends the contract there. */
  endsContract?: boolean;
  /** It has no cost or saving to show, so its form does not speak of an estimate. */
  isUnpriced?: boolean;
  /** It changes no amount, so no bill waits for the decision. */
  holdsNoBill?: boolean;
  /** An end that may be sent while one of another kind is open, since it has a deadline or a cause of its own. */
  joinsOpenEnd?: boolean;
  /** Whether the contract's edition and state allow it at all on a notice of that day. */
  isOffered(facts: ContractFacts, noticeDate: Day): boolean;

  /** Parses the form. Its output is stored as JSON. */
  details: z.ZodType<Details>;
  fields(facts: ContractFacts, locale: Locale): FormField[] | Promise<FormField[]>;
  describe(details: Details, locale: Locale): (Fact | false | undefined)[];
  /** What the form shows to help in choosing: past demand, or what leaving costs on each date. */
  formShows?: "demand" | "leaving-costs";
  /** Makes the free-text note compulsory, under this label. */
  asksNote?(facts: ContractFacts, details: Details): Text | undefined;

  /** What staff may agree to on approval. An empty form must parse. */
  agreement?: {
    schema: z.ZodType<Agreement>;
    /** Staff state a fact and concede nothing, so no reason is asked of them. */
    isOnlyFacts?: boolean;
    fields(facts: ContractFacts, details: Details, locale: Locale): FormField[];
  };

  /** The one function behind the sender's estimate, today's figure and the approval. */
  estimate(facts: ContractFacts, ask: Ask<Details, Agreement>): Figures | Promise<Figures>;
  /** While it is open, other estimates take it as approved: this gives the history as it would then be. */
  foresee?(outlook: Pick<Outlook, "history" | "periodsUntil">, open: Stored<Details>): History;
  /** Refuses what clashes with other requests or issued bills. It runs on sending, and again on approval. */
  check?(facts: ContractFacts, ask: Assessed<Details, Agreement>): void | Promise<void>;
  /** For an approval that changes more than its own customer: takes every lock that it needs, before anything is read. */
  lock?(context: Context, customerId: string, agreement: Agreement): Promise<void>;
  /** Runs in the approval's transaction, under the customer's lock. */
  apply?(
    context: Context,
    facts: ContractFacts,
    approved: Assessed<Details, Agreement> & Pick<ContractRequest, "id" | "number">,
  ): Promise<void>;
  /** What an approval puts on a bill: an end on the final bill, any other on the first bill that it changes. */
  bill?: {
    /** By default every approval is charged. */
    isCharged?(agreement: Agreement): boolean;
    charges(history: History, approved: Stored<Details> & { agreement: Agreement }, on: ChargedBill): Charge[];
  };
  /** Staff may take an approval back. An end's last day is restored without `undo`. */
  isRevocable?: boolean;
  undo?(
    context: Context,
    facts: ContractFacts,
    approved: Pick<ContractRequest, "id" | "effectiveOn" | "details">,
  ): Promise<void>;
}

/** A kind is offered only if it is listed in `kinds.ts`. */
export const defineKind = <Details, Agreement = Record<string, never>>(
  kind: RequestKind<Details, Agreement>,
): RequestKind<Details, Agreement> => kind;
