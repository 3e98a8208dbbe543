import { randomUUID } from "node:crypto";
import { and, isNull, or, sql } from "drizzle-orm";
import { insertMany, isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { customers, sites, type Customer, type Site } from "@/db/schema/customers";
import type { Findings } from "@/lib/formats/files/findings";
import type { TemplateRow, ValuesOf } from "@/lib/formats/files/template";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { contractImportMessages } from "@/lib/i18n/messages/contract-imports";
import { questionMessages } from "@/lib/i18n/messages/questions";
import { undoMessages } from "@/lib/i18n/messages/undo";
import { areaOfSupplyPoint } from "@/lib/terms/areas";
import { known } from "@/lib/terms/known";
import type { partyColumns } from "./contract-template";

type PartyRow = TemplateRow<typeof partyColumns>;
type PartyValues = ValuesOf<typeof partyColumns>;
type NewCustomer = Omit<Customer, "createdAt" | "formerNames" | "removedOn">;
type NewSite = Omit<Site, "createdAt">;

export interface PartyPlan {
  newCustomers: number;
  newSites: number;
  /** The ids that a row's customer and site have, or will have once stored. */
  idsOf(values: PartyValues): { customerId: string; siteId: string };
  store(): Promise<void>;
}

const DETAILS = ["nameKana", "postalCode", "address", "attention", "phone", "payerCode", "corporateNumber"] as const;

export const nameKey = (name: string): string => name.normalize("NFKC").replace(/\s/g, "");

/** The numbers of stored customers that have one of these names, by `nameKey`. */
export async function findNamesakes(db: Database, names: readonly string[]): Promise<Map<string, string>> {
  if (names.length === 0) return new Map();
  const key = sql<string>`regexp_replace(normalize(${customers.name}, NFKC), '\\s', '', 'g')`;
  const rows = await db
    .select({ key, number: customers.number })
    .from(customers)
    .where(and(isNull(customers.removedOn), sql`${key} = any (${sql.param(names.map(nameKey))}::text[])`));
  return new Map(rows.map((row) => [row.key, row.number]));
}

function customerOf(values: PartyValues): NewCustomer {
  const { nameKana = "", postalCode = "", address = "", attention = "", phone = "", payerCode = null } = values;
  const details = {
    nameKana,
    postalCode,
    address,
    attention,
    phone,
    payerCode,
    corporateNumber: values.corporateNumber ?? null,
  };
  return { id: randomUUID(), number: values.customerNumber, name: values.customerName, ...details };
}

function siteOf({ siteName, siteAddress = "", supplyPoint }: PartyValues, customerId: string): NewSite {
  const area = known(areaOfSupplyPoint(supplyPoint));
  return {
    billingAddress: null,
    id: randomUUID(),
    customerId,
    name: siteName,
    address: siteAddress,
    supplyPoint,
    area,
  };
}

/** Finds or invents each row's customer and site. What is stored is never changed. */
export async function planParties(db: Database, rows: readonly PartyRow[], findings: Findings): Promise<PartyPlan> {
  const storedCustomers = await db
    .select()
    .from(customers)
    .where(
      or(
        isAnyOf(
          customers.number,
          rows.map(({ values }) => values.customerNumber),
        ),
        isAnyOf(
          customers.payerCode,
          rows.flatMap(({ values }) => values.payerCode ?? []),
        ),
      ),
    );
  const storedSites = await db
    .select()
    .from(sites)
    .where(
      isAnyOf(
        sites.supplyPoint,
        rows.map(({ values }) => values.supplyPoint),
      ),
    );
  const byNumber = new Map<string, NewCustomer>(storedCustomers.map((customer) => [customer.number, customer]));
  const byPoint = new Map<string, NewSite>(storedSites.map((site) => [site.customerId + site.supplyPoint, site]));
  const removedOnOf = new Map(storedCustomers.map((customer) => [customer.number, customer.removedOn]));
  const payerCodes = new Set(storedCustomers.map((customer) => customer.payerCode));
  const namesakes = await findNamesakes(
    db,
    rows.filter(({ values }) => !byNumber.has(values.customerNumber)).map(({ values }) => values.customerName),
  );
  const added = { customers: [] as NewCustomer[], sites: [] as NewSite[] };

  function placeCustomer({ values, placeOf }: PartyRow): NewCustomer {
    const found = byNumber.get(values.customerNumber);
    const removedOn = removedOnOf.get(values.customerNumber);
    if (removedOn)
      findings.problem(
        placeOf("customerNumber"),
        undoMessages.text((t) => t.removed(removedOn)),
      );
    if (found) {
      // A mistyped number would show one company's bills to another.
      if (nameKey(found.name) !== nameKey(values.customerName)) {
        findings.problem(
          placeOf("customerName"),
          contractCheckMessages.text((t) => t.otherCustomer(found.number, found.name)),
        );
      }
      const differing = DETAILS.find((name) => values[name] !== undefined && values[name] !== found[name]);
      if (differing)
        findings.warn(
          contractImportMessages.text((t) => t.detailsKept(found.name)),
          placeOf(differing),
        );
      return found;
    }
    const customer = customerOf(values);
    const { payerCode } = customer;
    if (payerCode && payerCodes.has(payerCode)) {
      findings.problem(
        placeOf("payerCode"),
        contractCheckMessages.text((t) => t.numberTaken(payerCode)),
      );
    }
    const namesake = namesakes.get(nameKey(customer.name));
    if (namesake)
      findings.question(
        questionMessages.text((t) => t.namesake(customer.name, namesake)),
        placeOf("customerName"),
      );
    namesakes.set(nameKey(customer.name), customer.number);
    payerCodes.add(payerCode);
    byNumber.set(customer.number, customer);
    added.customers.push(customer);
    return customer;
  }

  for (const row of rows) {
    const { values, placeOf } = row;
    const { id: customerId } = placeCustomer(row);
    const found = byPoint.get(customerId + values.supplyPoint);
    if (!found) {
      const site = siteOf(values, customerId);
      byPoint.set(customerId + site.supplyPoint, site);
      added.sites.push(site);
    } else if (found.name !== values.siteName || found.address !== (values.siteAddress ?? found.address)) {
      findings.warn(
        contractImportMessages.text((t) => t.detailsKept(found.name)),
        placeOf("siteName"),
      );
    }
  }

  return {
    newCustomers: added.customers.length,
    newSites: added.sites.length,
    idsOf({ customerNumber, supplyPoint }) {
      const customerId = known(byNumber.get(customerNumber)).id;
      return { customerId, siteId: known(byPoint.get(customerId + supplyPoint)).id };
    },
    async store() {
      await insertMany(db, customers, added.customers);
      await insertMany(db, sites, added.sites);
    },
  };
}
