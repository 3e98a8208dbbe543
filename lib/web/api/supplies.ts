import { z } from "zod";
import { PAYMENT_METHODS } from "@/db/schema/contracts";
import { METERS } from "@/db/schema/metering";
import { kwhText } from "@/lib/formats/files/meter/amounts";
import { listOwnContracts, listOwnSites } from "@/lib/service/contracts/list-own-contracts";
import { viewOwnContract } from "@/lib/service/contracts/view-own-contract";
import { listEstimateForms } from "@/lib/service/requests/estimate-request";
import { listHalfHours } from "@/lib/service/usage/list-half-hours";
import { adjustmentOn } from "@/lib/supply/contracts/adjustments";
import { AREAS, VOLTAGES } from "@/lib/terms/areas";
import { HALF_HOURS_PER_DAY } from "@/lib/terms/calendar";
import { ADJUSTMENT_SCHEMES } from "@/lib/terms/high-voltage/schemes";
import { defineList, defineRecord } from "./endpoint";
import { day, dayParameter, decimal, id, orNull, siteParameter } from "./values";

const site = z
  .object({
    id,
    name: z.string(),
    address: z.string(),
    supplyPoint: z.string().describe("22 digits."),
    area: z.enum(AREAS),
  })
  .meta({ id: "Site" });

const contractFields = z.object({
  id,
  number: z.string(),
  siteId: id,
  terms: z.enum(["high-voltage", "low-voltage"]),
  voltage: z.enum(VOLTAGES),
  phase: z.enum(["before", "supplied", "ending", "ended", "withdrawn"]),
  sizing: orNull(z.enum(["negotiated", "actual-demand"])),
  meteringDay: z.int(),
  supplyStart: day,
  lastSupplyDay: orNull(day),
  term: orNull(z.object({ firstDay: day, lastDay: day })).describe(
    "The contract term now running, under terms that have one.",
  ),
  paymentMethod: z.enum(PAYMENT_METHODS),
});

const estimateForm = z.object({
  kind: z.string(),
  title: z.string(),
  fields: z.array(
    z.object({
      name: z.string(),
      type: z.string(),
      label: z.string(),
      hint: orNull(z.string()),
      defaultValue: orNull(z.string()),
      options: orNull(z.array(z.object({ value: z.string(), label: z.string() }))),
    }),
  ),
});

const adjustment = z
  .object({
    scheme: z.enum(ADJUSTMENT_SCHEMES),
    table: z.string().optional().describe("Under `table`, the name of the table of monthly units."),
    lossPercent: decimal.optional().describe("Under `spot`, as are the floor and the cap, in yen per kWh before tax."),
    floor: decimal.optional(),
    cap: decimal.optional(),
  })
  .describe("The adjustment scheme in force from that day.");

const contractInFull = contractFields
  .extend({
    contractKw: orNull(z.int()).describe("The contract power now in force, at high voltage."),
    prices: z
      .array(
        z.object({
          fromDay: day,
          bands: z.string(),
          basicUnit: decimal,
          energyUnits: z.record(z.string(), decimal),
          adjustment,
        }),
      )
      .describe("At high voltage, in yen with tax, oldest first."),
    estimates: z.array(estimateForm).describe("What can be estimated today. The fields are an estimate's parameters."),
  })
  .meta({ id: "ContractInFull" });

const dayOfReadings = z
  .object({
    day,
    kwh: z
      .array(decimal.nullable())
      .length(HALF_HOURS_PER_DAY)
      .describe("From 0:00–0:30 on. Null is a missing reading, never zero."),
  })
  .meta({ id: "DayOfReadings" });

export const SUPPLY_ENDPOINTS = [
  defineList({
    path: "/sites",
    name: "listSites",
    summary: "The sites that the key reaches",
    item: site,
    read: ({ context }, slice) => listOwnSites(context, slice),
    present: (row) => row,
  }),
  defineList({
    path: "/sites/{id}/half-hours",
    name: "listHalfHours",
    summary: "A site's half hours as metered",
    description: "A row for each day that was supplied, oldest first.",
    query: {
      from: dayParameter("The first day"),
      to: dayParameter("The last day"),
      meter: z.enum(METERS).default("main").describe("`main`, or the site's `reserve` or `backup` meter."),
    },
    item: dayOfReadings,
    read: ({ context, params, query }, slice) => listHalfHours(context, { ...query, siteId: params.id }, slice),
    present: (row) => ({ day: row.day, kwh: row.wh.map((wh) => (wh === null ? null : kwhText(wh))) }),
  }),
  defineList({
    path: "/contracts",
    name: "listContracts",
    summary: "Contracts, ended ones too",
    query: { siteId: siteParameter },
    item: contractFields.meta({ id: "Contract" }),
    read: ({ context, query }, slice) => listOwnContracts(context, query, slice),
    present: (row) => row,
  }),
  defineRecord({
    path: "/contracts/{id}",
    name: "getContract",
    summary: "One contract, with its power, its prices and what can be estimated",
    gives: contractInFull,
    async read({ context, params, locale }) {
      const { supply, phase, term, currentKw, prices } = await viewOwnContract(context, params.id);
      const forms = await listEstimateForms(context, params.id, locale);
      const estimates = forms.map(({ kind, fields }) => ({ kind: kind.name, title: kind.title[locale], fields }));
      return {
        ...supply.contract,
        phase,
        term,
        contractKw: currentKw,
        prices: prices.map((row) => ({ ...row, adjustment: adjustmentOn(prices, row.fromDay) })),
        estimates,
      };
    },
  }),
];
