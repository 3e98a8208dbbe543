import { eq } from "drizzle-orm";
import { z } from "zod";
import { surchargeCertificates } from "@/db/schema/contracts";
import type { RequestKindName } from "@/db/schema/requests";
import { formats } from "@/lib/i18n/format";
import { certificateMessages } from "@/lib/i18n/messages/certificates";
import { Refusal } from "@/lib/i18n/refusal";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import { field } from "@/lib/platform/use-case/fields";
import { isOnMenus } from "@/lib/supply/contracts/load-supplies";
import { certificateMonths, type Certificate } from "@/lib/terms/bill/surcharge";
import { addMonths, type Day } from "@/lib/terms/calendar";
import { known } from "@/lib/terms/known";
import { billMonthOf, meteringPeriod } from "@/lib/terms/metering-period";
import { exact } from "@/lib/terms/money";
import { isRunning, type ContractFacts } from "../contract-facts";
import { defineKind } from "../kind";

type Months = ReturnType<typeof certificateMonths>;
type Stored = ContractFacts["certificates"][number];

const words = certificateMessages.text;

export async function monthsOf({ context, supply }: ContractFacts): Promise<(certificate: Certificate) => Months> {
  const { delaysRatesForDayOne } = await loadRetailer(context.db);
  return (certificate) => certificateMonths(supply.dates, certificate, delaysRatesForDayOne && !isOnMenus(supply));
}

export const asCertificate = ({ notifiedOn, revokedOn }: Stored): Certificate => ({
  noticeDate: notifiedOn,
  revokedOn: revokedOn ?? undefined,
});

function refuseSecond({ open }: ContractFacts, kind: RequestKindName): void {
  const other = open.find((request) => request.kind === kind);
  if (other) throw new Refusal(words((t) => t.isOpen(other.number)));
}

/** C4: the customer tells of a certificate that reduces the surcharge. */
export const certificateKind = defineKind({
  name: "certificate",
  title: words((t) => t.title),
  lead: words((t) => t.lead),
  isUnpriced: true,
  isOffered: isRunning,
  details: z.object({ percent: field.decimal({ min: 1, max: 100 }), reference: field.text(60) }),
  fields(_, locale) {
    const { percent, percentHint, reference } = certificateMessages[locale];
    return [
      { type: "number", name: "percent", label: percent, hint: percentHint, unit: "%" },
      { type: "text", name: "reference", label: reference },
    ];
  },
  describe: ({ percent, reference }, locale) => [
    { label: certificateMessages[locale].percent, value: `${percent}%` },
    { label: certificateMessages[locale].reference, value: reference },
  ],
  async estimate(facts, { details, noticeDate }) {
    const { firstMonth, lastMonth } = known((await monthsOf(facts))({ noticeDate }));
    return {
      effectiveOn: meteringPeriod(facts.supply.dates, firstMonth).firstDay,
      explain: (locale) => ({
        headlines: [
          {
            label: certificateMessages[locale].from,
            value: formats[locale].billMonth(firstMonth),
            note: certificateMessages[locale].until(lastMonth),
          },
          { label: certificateMessages[locale].percent, value: `${details.percent}%`, tone: "success" },
        ],
        reasons: [certificateMessages[locale].why(noticeDate)],
        notes: [certificateMessages[locale].everyYear],
      }),
    };
  },
  async check(facts, { noticeDate, estimate: { effectiveOn } }) {
    refuseSecond(facts, "certificate");
    const months = await monthsOf(facts);
    const firstMonth = known(months({ noticeDate })).firstMonth;
    if (facts.certificates.some((each) => !each.revokedOn && months(asCertificate(each))?.firstMonth === firstMonth))
      throw new Refusal(words((t) => t.coveredAlready(firstMonth)));
    if (!isRunning(facts, effectiveOn)) throw new Refusal(words((t) => t.afterTheEnd(firstMonth)));
  },
  async apply({ db }, { supply }, { details, noticeDate }) {
    const ratio = exact(details.percent).div(100).toFixed();
    await db.insert(surchargeCertificates).values({ contractId: supply.contract.id, ratio, notifiedOn: noticeDate });
  },
});

/** Whichever way the retailer counts the surcharge year, which can only put a certificate's months one later. */
const standing = ({ certificates, supply: { dates } }: ContractFacts, day: Day): Stored[] =>
  certificates.filter((each) => {
    const months = certificateMonths(dates, asCertificate(each));
    return !each.revokedOn && months !== undefined && billMonthOf(dates, day) <= addMonths(months.lastMonth, 1);
  });

async function revokedBy(facts: ContractFacts, revokedOn: Day): Promise<Stored> {
  const months = await monthsOf(facts);
  const billMonth = billMonthOf(facts.supply.dates, revokedOn);
  const found = standing(facts, revokedOn).find((each) => billMonth <= (months(asCertificate(each))?.lastMonth ?? ""));
  if (found && found.notifiedOn <= revokedOn && revokedOn <= facts.context.today) return found;
  throw new Refusal(
    words((t) => t.noneOnThatDay),
    "revokedOn",
  );
}

export const revocationKind = defineKind({
  name: "certificate-revoked",
  title: words((t) => t.revoked),
  lead: words((t) => t.revokedLead),
  isOffered: (facts, day) => isRunning(facts, day) && standing(facts, day).length > 0,
  details: z.object({ revokedOn: field.day }),
  fields: (_, locale) => [{ type: "date", name: "revokedOn", label: certificateMessages[locale].revokedOn }],
  describe: ({ revokedOn }, locale) => [
    { label: certificateMessages[locale].revokedOn, value: formats[locale].day(revokedOn) },
  ],
  async estimate(facts, { details: { revokedOn } }) {
    await revokedBy(facts, revokedOn);
    const firstWithout = addMonths(billMonthOf(facts.supply.dates, revokedOn), 1);
    const effectiveOn = meteringPeriod(facts.supply.dates, firstWithout).firstDay;
    return {
      effectiveOn,
      explain: (locale) => ({
        headlines: [{ label: certificateMessages[locale].noneFrom, value: formats[locale].billMonth(firstWithout) }],
        reasons: [certificateMessages[locale].whyRevoked],
        warnings: [effectiveOn < facts.firstUnbilledDay && certificateMessages[locale].needsCorrection],
      }),
    };
  },
  check: (facts) => refuseSecond(facts, "certificate-revoked"),
  async apply({ db }, facts, { details: { revokedOn } }) {
    const { id } = await revokedBy(facts, revokedOn);
    await db.update(surchargeCertificates).set({ revokedOn }).where(eq(surchargeCertificates.id, id));
  },
});
