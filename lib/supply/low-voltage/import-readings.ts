import { isAnyOf } from "@/db/bulk";
import { bills } from "@/db/schema/bills";
import { sites } from "@/db/schema/customers";
import { monthlyMeters, monthlyReadings, type MonthlyReading } from "@/db/schema/low-voltage";
import { readTemplate, type Template } from "@/lib/formats/files/template";
import { formats } from "@/lib/i18n/format";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { importMessages } from "@/lib/i18n/messages/imports";
import { lowVoltageMessages } from "@/lib/i18n/messages/low-voltage";
import { countOutcomes, defineImporter, SHOWN_ROWS, type Counts } from "@/lib/platform/imports/importer";
import { field } from "@/lib/platform/use-case/fields";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { recordNumber } from "@/lib/supply/contracts/contract-fields";
import { contractNumberColumn, partyColumns } from "@/lib/supply/contracts/contract-template";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import { isOnMenus, loadSuppliesWhere } from "@/lib/supply/contracts/load-supplies";
import { issuedBillsTouchedBy } from "@/lib/supply/metering/metered-sites";
import { byOutcome, issuedBillsCaution } from "@/lib/supply/metering/plan-power-factors";
import { billedPeriod } from "@/lib/terms/metering-period";
import { readingFields, readingOf, readingProblems, storeReadings } from "./monthly-readings";

const words = lowVoltageMessages.text;

const template = {
  supplyPoint: partyColumns.supplyPoint,
  billMonth: {
    heading: recordMessages.text((t) => t.billMonth),
    aliases: ["請求年月"],
    field: readingFields.billMonth,
    as: "month",
    example: "2025-08",
  },
  kwh: {
    heading: recordMessages.text((t) => t.kwh),
    aliases: ["使用量"],
    field: readingFields.kwh,
    as: "number",
    example: "412",
    hint: words((t) => t.kwhHint),
  },
  readingDay: {
    heading: words((t) => t.readingDay),
    field: readingFields.readingDay,
    as: "day",
    example: "",
    hint: words((t) => t.readingDayHint),
  },
  agreedReason: {
    heading: words((t) => t.agreedReason),
    field: readingFields.agreedReason,
    example: "",
    hint: words((t) => t.agreedHint),
  },
  contractNumber: { ...contractNumberColumn, field: field.optional(recordNumber), example: "" },
} satisfies Template;

function outcomeOf(before: MonthlyReading | undefined, after: MonthlyReading): keyof Counts {
  if (!before) return "added";
  return (["kwh", "readingDay", "agreedReason"] as const).every((name) => before[name] === after[name])
    ? "unchanged"
    : "changed";
}

export const monthlyReadingImporter = defineImporter({
  kind: "monthly-readings",
  title: words((t) => t.readingsTitle),
  description: words((t) => t.readingsDescription),
  template,
  read: (file, { findings }) =>
    readTemplate(file, template, findings, (row) => [row.supplyPoint, row.billMonth, row.contractNumber].join()),
  async plan(context, rows, { findings }) {
    const { db, today } = context;
    const supplies = (
      await loadSuppliesWhere(
        db,
        isAnyOf(
          sites.supplyPoint,
          rows.map(({ values }) => values.supplyPoint),
        ),
      )
    ).filter(isOnMenus);
    await lockCustomers(
      db,
      supplies.map(({ customer }) => customer.id),
    );
    const atPoint = groupBy(supplies, ({ site }) => site.supplyPoint);
    const metersOf = await loadByContract(db, monthlyMeters, supplies);
    const storedOf = await loadByContract(db, monthlyReadings, supplies, {
      where: isAnyOf(monthlyReadings.billMonth, [...new Set(rows.map(({ values }) => values.billMonth))]),
    });

    const found = rows.flatMap(({ values, placeOf }) => {
      const { supplyPoint, billMonth, contractNumber } = values;
      const [supply, rival] = (atPoint.get(supplyPoint) ?? []).filter(
        ({ contract, dates }) =>
          billedPeriod(dates, billMonth) && contract.number === (contractNumber ?? contract.number),
      );
      if (!supply || rival) {
        findings.problem(
          placeOf("supplyPoint"),
          words((t) => (rival ? t.twoContracts : t.noSuchPeriod(billMonth))),
        );
        return [];
      }
      const reading = readingOf(supply, values);
      const before = storedOf(supply).find((row) => row.billMonth === billMonth);
      const isMonthlyMeter = Boolean(before?.kwh) || metersOf(supply).length > 0;
      for (const problem of readingProblems(supply, reading, { isMonthlyMeter, today })) {
        findings.problem(placeOf(problem.field as keyof typeof template), problem.text);
      }
      return [{ supply, reading, supplyPoint, billMonth, outcome: outcomeOf(before, reading) }];
    });
    const pending = found.filter(({ outcome }) => outcome !== "unchanged");
    const billNumbers = await issuedBillsTouchedBy(db, [], pending);

    return {
      counts: countOutcomes(found.map(({ outcome }) => outcome)),
      touches: isAnyOf(bills.number, billNumbers),
      store: () => storeReadings(context, pending),
      summary(locale) {
        const [t, names, imports, format] = [
          lowVoltageMessages[locale],
          recordMessages[locale],
          importMessages[locale],
          formats[locale],
        ];
        const table = {
          title: t.readings,
          columns: [
            { heading: commonMessages[locale].site },
            { heading: names.billMonth },
            { heading: names.kwh, isFigure: true },
            { heading: t.readingDay },
            { heading: imports.outcome },
          ],
          totalRows: found.length,
          rows: found
            .toSorted(byOutcome)
            .slice(0, SHOWN_ROWS)
            .map(({ supply, reading: { billMonth, kwh, readingDay }, outcome }) => [
              supply.site.name,
              format.billMonth(billMonth),
              kwh === null ? "" : format.kwh(kwh),
              readingDay ? format.day(readingDay) : "",
              imports.outcomes[outcome],
            ]),
        };
        return {
          unit: t.readings,
          tables: [table],
          cautions: issuedBillsCaution(billNumbers, locale),
          next: { href: "/staff/billing", label: imports.toBilling },
        };
      },
    };
  },
});
