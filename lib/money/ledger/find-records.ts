import { eq, type SQL } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/database";
import { contracts } from "@/db/schema/contracts";
import { customers, sites, type Customer } from "@/db/schema/customers";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { containsText, pageNumber } from "@/lib/platform/use-case/paging";
import { parseId } from "@/lib/platform/use-case/parse-input";

export const listQuery = z.object({ q: field.optional(field.text(100)).catch(undefined), page: pageNumber });

export const matchesCustomer = (words?: string): SQL | undefined =>
  containsText(words, customers.name, customers.nameKana, customers.number);

/** For a query that joins customers, sites and contracts. */
export const matchesContract = (words?: string): SQL | undefined =>
  containsText(words, customers.name, customers.number, sites.name, sites.supplyPoint, contracts.number);

/** The caller checks the actor. */
export const loadCustomer = async (db: Database, customerId: unknown): Promise<Customer> =>
  firstOrNotFound(
    await db
      .select()
      .from(customers)
      .where(eq(customers.id, parseId(customerId))),
  );
