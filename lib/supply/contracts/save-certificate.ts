import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { surchargeCertificates } from "@/db/schema/contracts";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { Refusal } from "@/lib/i18n/refusal";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { parseId, parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween } from "@/lib/platform/use-case/record-audit";
import { certificateMonths } from "@/lib/terms/bill/surcharge";
import { eachMonth, type Month } from "@/lib/terms/calendar";
import { changeContract, type ChangedContract, type ContractChange, type ContractInput } from "./change-contract";
import { recordFacts } from "./describe-records";
import { isOnMenus, type Supply } from "./load-supplies";

/** C4: the shares of the surcharge that a certificate can take off. */
export const REDUCTION_RATIOS = ["0.8", "0.4", "0.2"] as const;

export type CertificateRow = typeof surchargeCertificates.$inferSelect;
type Certificate = Omit<CertificateRow, "id" | "contractId">;

const words = contractCheckMessages.text;

/** Gives the bill months that a certificate of this contract covers. */
export async function loadCoverage({ db }: Context, supply: Supply): Promise<(certificate?: Certificate) => Month[]> {
  const { delaysRatesForDayOne } = await loadRetailer(db);
  return (certificate) => {
    const months =
      certificate &&
      certificateMonths(
        supply.dates,
        { noticeDate: certificate.notifiedOn, revokedOn: certificate.revokedOn ?? undefined },
        delaysRatesForDayOne && !isOnMenus(supply),
      );
    return months ? eachMonth(months.firstMonth, months.lastMonth) : [];
  };
}

async function describeChange(
  context: Context,
  supply: Supply,
  states: { before?: Certificate; after?: Certificate },
): Promise<ContractChange> {
  const monthsOf = await loadCoverage(context, supply);
  const [before, after] = [monthsOf(states.before), monthsOf(states.after)];
  const moved = [...before, ...after].filter((month) => before.includes(month) !== after.includes(month)).sort();
  return {
    action: "certificate",
    part: (locale) => backOfficeMessages[locale].certificates,
    changes: changesBetween(recordFacts, (t, row) => t.certificate(row), states),
    reaches: moved.length > 0 ? { firstMonth: moved[0], lastMonth: moved.at(-1) } : undefined,
  };
}

async function findCertificate({ db }: Context, { contract }: Supply, id: unknown): Promise<CertificateRow> {
  const isIt = and(eq(surchargeCertificates.contractId, contract.id), eq(surchargeCertificates.id, parseId(id)));
  return firstOrNotFound(await db.select().from(surchargeCertificates).where(isIt));
}

/** One a year: a second for the same months is refused, which also makes a repeat harmless. */
export const addCertificate = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, async (context, supply) => {
    const values = parseInput(z.object({ ratio: field.choice(REDUCTION_RATIOS), notifiedOn: field.day }), input);
    const after = { ...values, revokedOn: null, contractId: supply.contract.id };
    const monthsOf = await loadCoverage(context, supply);
    const [first] = monthsOf(after);
    const stored = await context.db
      .select()
      .from(surchargeCertificates)
      .where(eq(surchargeCertificates.contractId, after.contractId));
    if (first && stored.some((row) => monthsOf(row)[0] === first))
      throw new Refusal(
        words((t) => t.certificateExists(first)),
        "notifiedOn",
      );
    await context.db.insert(surchargeCertificates).values(after);
    return describeChange(context, supply, { after });
  });

/** Without a day, it undoes a revocation. */
export const revokeCertificate = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, async (context, supply) => {
    const before = await findCertificate(context, supply, input.certificateId);
    const { revokedOn = null } = parseInput(z.object({ revokedOn: field.optional(field.day) }), input);
    if (revokedOn && revokedOn < before.notifiedOn)
      throw new Refusal(
        words((t) => t.revokedBeforeNotice),
        "revokedOn",
      );
    await context.db.update(surchargeCertificates).set({ revokedOn }).where(eq(surchargeCertificates.id, before.id));
    return describeChange(context, supply, { before, after: { ...before, revokedOn } });
  });

export const removeCertificate = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, async (context, supply) => {
    const before = await findCertificate(context, supply, input.certificateId);
    await context.db.delete(surchargeCertificates).where(eq(surchargeCertificates.id, before.id));
    return describeChange(context, supply, { before });
  });
