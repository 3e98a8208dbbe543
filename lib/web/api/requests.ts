import { z } from "zod";
import { type ContractRequest, REQUEST_STATES } from "@/db/schema/requests";
import type { Locale } from "@/lib/i18n/locale";
import { factsOf } from "@/lib/service/requests/draft-request";
import { costOf, type Estimate } from "@/lib/service/requests/estimate";
import { estimateRequest } from "@/lib/service/requests/estimate-request";
import { findRequest } from "@/lib/service/requests/find-request";
import { findKind } from "@/lib/service/requests/kinds";
import { listRequests } from "@/lib/service/requests/list-requests";
import { chargeLine } from "@/lib/terms/bill/charge-lines";
import { EDITIONS } from "@/lib/terms/editions";
import { known } from "@/lib/terms/known";
import { TAX_RATES, valueOn } from "@/lib/terms/parameters";
import { defineList, defineRecord } from "./endpoint";
import { contractParameter, day, id, orNull, yen } from "./values";

const fact = z.object({ label: z.string(), value: z.string() });

const estimate = z
  .object({
    madeOn: day,
    effectiveOn: day.describe("The first day that it changes. For an end of the contract, the last day of supply."),
    totalYen: yen.nullable().describe("One-off charges, with tax. Null where we lack the history to work them out."),
    costYen: yen.nullable().describe("`totalYen` without the installments that are only brought forward."),
    charges: z.array(z.object({ kind: z.string(), amountYen: yen })),
    headlines: z.array(fact).describe("The figures of the page, in words."),
    totals: z.array(fact),
    tables: z.array(z.object({ caption: z.string(), head: z.array(z.string()), rows: z.array(z.array(z.string())) })),
    reasons: z.array(z.string()),
    warnings: z.array(z.string()),
    notes: z.array(z.string()),
  })
  .meta({ id: "Estimate" });

function presentEstimate(
  { madeOn, effectiveOn, totalYen, charges, edition, words }: Estimate,
  locale: Locale,
): z.input<typeof estimate> {
  const rules = known(
    Object.values(EDITIONS)
      .flat()
      .find(({ value }) => value.id === edition),
  ).value;
  const amounts = charges.map((charge) => ({
    kind: charge.kind,
    amountYen: Number(chargeLine(charge, rules, valueOn(TAX_RATES, effectiveOn)).amount),
  }));
  return { ...words[locale], madeOn, effectiveOn, totalYen, costYen: costOf({ totalYen, charges }), charges: amounts };
}

const request = z
  .object({
    id,
    number: z.string(),
    kind: z.string(),
    title: z.string(),
    state: z.enum(REQUEST_STATES),
    siteId: id,
    contractId: id,
    noticeDate: day,
    effectiveOn: day,
    endsContract: z.boolean(),
    closedOn: orNull(day),
    details: z.array(fact).describe("What was asked for, in words."),
    estimate,
    outcome: orNull(estimate).describe("The figures as approved."),
  })
  .meta({ id: "Request" });

function present(row: ContractRequest, locale: Locale): z.input<typeof request> {
  const kind = findKind(row.kind);
  return {
    ...row,
    title: kind.title[locale],
    details: factsOf(kind, row.details, locale),
    // The first figures of the retailer's own notice were its own deliberation.
    estimate: presentEstimate(row.channel === "retailer" ? (row.outcome ?? row.estimate) : row.estimate, locale),
    outcome: row.outcome && presentEstimate(row.outcome, locale),
  };
}

export const REQUEST_ENDPOINTS = [
  defineList({
    path: "/requests",
    name: "listRequests",
    summary: "Requests, open and closed",
    query: { contractId: contractParameter },
    item: request,
    read: ({ context, query }, slice) => listRequests(context, query, slice),
    present,
  }),
  defineRecord({
    path: "/requests/{id}",
    name: "getRequest",
    summary: "One request",
    gives: request,
    read: async ({ context, params, locale }) => present(await findRequest(context, params.id), locale),
  }),
  defineRecord({
    path: "/contracts/{id}/estimates/{kind}",
    name: "getEstimate",
    summary: "What a change or an exit would cost if it were asked for today",
    description:
      "Its parameters are the fields that the contract lists for this kind. It asks for nothing and stores nothing.",
    isOpenEnded: true,
    gives: estimate.extend({
      obstacles: z.array(z.string()).describe("Why it could not be asked for as things stand."),
    }),
    async read({ context, params, query, locale }) {
      const found = await estimateRequest(context, { contractId: params.id, kind: params.kind, query, locale });
      return { ...presentEstimate(found.estimate, locale), obstacles: found.obstacles.map(({ text }) => text[locale]) };
    },
  }),
];
