import { z } from "zod";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import type { ContractInput } from "@/lib/supply/contracts/change-contract";
import { createUnderTerms } from "@/lib/supply/contracts/create-contract";
import { loadCatalogue, withId } from "./catalogue";
import { contractFields, menuProblems } from "./contract-fields";
import { lowVoltagePart } from "./low-voltage-part";

const schema = z.object({ ...contractFields, menuId: field.id, extraIds: field.list(field.id) });

export const createLowVoltageContract = (context: Context, input: ContractInput): Promise<{ contractId: string }> =>
  createUnderTerms(context, input, lowVoltagePart, async (db) => {
    const { menuId, extraIds, ...given } = parseInput(schema, input);
    const catalogue = await loadCatalogue(db);
    const menu = withId(catalogue.menus, menuId);
    const extras = catalogue.extras.filter(({ id }) => extraIds.includes(id));
    return { values: { ...given, menu, extras }, problems: menuProblems(given, menu, "menuId") };
  });
