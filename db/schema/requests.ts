import { sql } from "drizzle-orm";
import {
  bigserial,
  boolean,
  check,
  index,
  jsonb,
  pgSequence,
  pgTable,
  primaryKey,
  text,
  uuid,
} from "drizzle-orm/pg-core";
import type { Text } from "@/lib/i18n/locale";
import type { Estimate } from "@/lib/service/requests/estimate";
import type { BackupSupply, ReserveSupply } from "@/lib/terms/high-voltage/contract";
import type { Adjustment } from "@/lib/terms/high-voltage/schemes";
import type { Digits } from "@/lib/terms/money";
import { column } from "../columns";
import type { BillParties } from "./bills";
import { references, type ContractPrice } from "./contracts";
import { customers, sites } from "./customers";

/** `asked` waits for the customer's answer; `revoked` was approved, and taken back before any bill followed it. */
export const REQUEST_STATES = ["submitted", "asked", "approved", "rejected", "withdrawn", "revoked"] as const;
export type RequestState = (typeof REQUEST_STATES)[number];
export const OPEN_STATES = ["submitted", "asked"] as const satisfies RequestState[];

type PowerKind = "power" | "raise-power" | "negotiate";
type HighVoltageEnd = "cancel" | "non-renewal" | "price-refusal" | "withdrawal" | "retailer-end";
type LowVoltageKind = "menu" | "name" | "move-out" | "switch" | "seller-end";
/** Stored, so a name here never changes. */
export type RequestKindName =
  | PowerKind
  | "standby"
  | HighVoltageEnd
  | LowVoltageKind
  | "certificate"
  | "certificate-revoked"
  | "address"
  | "payment";

/** The kinds of request whose approval changes the contract power. */
export const POWER_KINDS: readonly RequestKindName[] = ["power", "raise-power", "negotiate"] satisfies PowerKind[];

/** `retailer` is the retailer's own notice, which the customer learns of once it is approved. */
export const CHANNELS = ["portal", "post", "occto", "retailer"] as const;
export type Channel = (typeof CHANNELS)[number];

export const requestNumbers = pgSequence("request_numbers");

export const requests = pgTable(
  "requests",
  {
    id: column.id(),
    number: text().notNull().unique(),
    kind: text().$type<RequestKindName>().notNull(),
    state: text({ enum: REQUEST_STATES }).notNull().default("submitted"),
    customerId: uuid()
      .notNull()
      .references(() => customers.id),
    siteId: uuid()
      .notNull()
      .references(() => sites.id),
    contractId: references.contract(),
    channel: text({ enum: CHANNELS }).notNull(),
    /** The day from which the terms count the notice. */
    noticeDate: column.day().notNull(),
    /** As the kind's `details` schema gave them. */
    details: jsonb().$type<unknown>().notNull(),
    note: text().notNull().default(""),
    /** What the sender saw. */
    estimate: jsonb().$type<Estimate>().notNull(),
    /** What staff agreed to on approval, as the kind's `agreement` schema gave it, and the figures with that. */
    agreement: jsonb().$type<unknown>(),
    outcome: jsonb().$type<Estimate>(),
    /** From `outcome`, or until then from `estimate`. */
    effectiveOn: column.day().notNull(),
    endsContract: boolean().notNull(),
    /** The last day that the contract had before this end was approved. */
    replacedLastDay: column.day(),
    decideBy: column.day().notNull(),
    closedOn: column.day(),
    /** Null for the command line. */
    enteredBy: uuid(),
    parties: jsonb().$type<BillParties>().notNull(),
    createdAt: column.createdAt(),
  },
  (table) => [
    index().on(table.contractId),
    index().on(table.customerId, table.noticeDate),
    index().on(table.state, table.decideBy),
    check(
      "requests_approved_has_outcome",
      sql`(${table.state} in ('approved', 'revoked')) = (${table.outcome} is not null)`,
    ),
  ],
);

export const REQUEST_EVENTS = [
  "submitted",
  "asked",
  "answered",
  "approved",
  "rejected",
  "withdrawn",
  "revoked",
  "posted",
] as const;
export type RequestEventKind = (typeof REQUEST_EVENTS)[number];

export const requestEvents = pgTable(
  "request_events",
  {
    id: bigserial({ mode: "number" }).primaryKey(),
    requestId: uuid()
      .notNull()
      .references(() => requests.id),
    kind: text({ enum: REQUEST_EVENTS }).notNull(),
    day: column.day().notNull(),
    byStaff: boolean().notNull(),
    byName: text().notNull(),
    message: text().notNull().default(""),
  },
  (table) => [index().on(table.requestId)],
);

/** H23: new prices that the retailer has announced, which a customer may refuse. */
export const priceRevisions = pgTable("price_revisions", {
  id: column.id(),
  reason: jsonb().$type<Text>().notNull(),
  /** Each contract's new prices start on its first metering day from this day. */
  startsOn: column.day().notNull(),
  /** For a group: its scope and changes as entered, for a contract whose end is later taken back. */
  groupFields: jsonb().$type<Record<string, string | undefined>>(),
  announcedOn: column.day().notNull(),
  announcedByName: text().notNull(),
  withdrawnOn: column.day(),
  createdAt: column.createdAt(),
});

/** With the prices of a reserve or backup supply only where they change. */
export interface UnitPrices extends Pick<ContractPrice, "basicUnit" | "energyUnits"> {
  /** Only where it changes. */
  adjustment?: Adjustment;
  reserve?: Pick<ReserveSupply, "basicUnit">;
  backup?: Pick<BackupSupply, "basicUnit" | "energyUnits"> & { idleFactor?: Digits };
}

/** What one contract was told. Its main prices are also in `contract_prices`; the others are read from here. */
export const revisedPrices = pgTable(
  "revised_prices",
  {
    revisionId: uuid()
      .notNull()
      .references(() => priceRevisions.id),
    contractId: references.contract(),
    fromDay: column.day().notNull(),
    refuseBy: column.day().notNull(),
    before: jsonb().$type<UnitPrices>().notNull(),
    after: jsonb().$type<UnitPrices>().notNull(),
    /** The notice after the change has gone out, or is not needed. */
    isConfirmed: boolean().notNull().default(false),
  },
  (table) => [
    primaryKey({ columns: [table.revisionId, table.contractId] }),
    index().on(table.contractId),
    index("revised_prices_unconfirmed")
      .on(table.fromDay)
      .where(sql`not ${table.isConfirmed}`),
  ],
);

export type ContractRequest = typeof requests.$inferSelect;
export type RequestEvent = typeof requestEvents.$inferSelect;
export type RevisedPrice = typeof revisedPrices.$inferSelect;
