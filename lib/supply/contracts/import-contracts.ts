import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { contractPowers, contractPrices, contracts, debitAccounts } from "@/db/schema/contracts";
import type { Findings } from "@/lib/formats/files/findings";
import { readTemplate, type TemplateRow } from "@/lib/formats/files/template";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { contractImportMessages } from "@/lib/i18n/messages/contract-imports";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { importMessages } from "@/lib/i18n/messages/imports";
import {
  countOutcomes,
  defineImporter,
  SHOWN_ROWS,
  type Counts,
  type SummaryTable,
} from "@/lib/platform/imports/importer";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { byOutcome } from "@/lib/supply/metering/plan-power-factors";
import { addMonthsToDay } from "@/lib/terms/calendar";
import { NEGOTIATED_FROM_KW } from "@/lib/terms/high-voltage/contract-power";
import {
  accountOf,
  labels,
  paymentProblems,
  priceProblems,
  pricesOf,
  sameAccount,
  samePrices,
  supplyProblems,
} from "./contract-fields";
import { contractTemplate } from "./contract-template";
import { loadByContract } from "./load-by-contract";
import { loadSuppliesWhere } from "./load-supplies";
import { findOverlaps } from "./overlaps";
import { planParties } from "./plan-parties";
import { contractRowOf, insertContracts, replacePayments, type ContractValues, type Payment } from "./store-contracts";

type Row = TemplateRow<typeof contractTemplate>;
type ColumnName = keyof typeof contractTemplate;

interface Compared {
  values: Row["values"] & ContractValues;
  placeOf: Row["placeOf"];
  outcome: keyof Counts;
  payment?: Payment;
}

const words = contractImportMessages.text;

function checkRow({ values, placeOf }: Row, findings: Findings): void {
  for (const { field, text } of [...supplyProblems(values), ...priceProblems(values), ...paymentProblems(values)]) {
    findings.problem(placeOf(field as ColumnName), text);
  }
  if (values.voltage === "high" && (values.contractKw ?? Infinity) < NEGOTIATED_FROM_KW) {
    findings.warn(
      contractCheckMessages.text((t) => t.smallButNegotiated),
      placeOf("contractKw"),
    );
  }
}

const ALWAYS_COMPARED = [
  "voltage",
  "sizing",
  "meteringDay",
  "supplyStart",
  "lossCorrection",
  "saturdayIsHoliday",
] as const;
/** A blank cell says nothing: a contract may have been given its end since the file was written. */
const COMPARED_IF_GIVEN = ["contractDate", "lastSupplyDay", "firstBillMonth"] as const;

async function compare(
  db: Database,
  rows: readonly Omit<Compared, "outcome">[],
  findings: Findings,
): Promise<Compared[]> {
  const supplies = await loadSuppliesWhere(
    db,
    isAnyOf(
      contracts.number,
      rows.map(({ values }) => values.contractNumber),
    ),
  );
  const byNumber = new Map(supplies.map((supply) => [supply.contract.number, supply]));
  const storedPrices = await loadByContract(db, contractPrices, supplies);
  const storedPowers = await loadByContract(db, contractPowers, supplies);
  const storedAccounts = await loadByContract(db, debitAccounts, supplies);

  return rows.map((row): Compared => {
    const { values, placeOf } = row;
    const supply = byNumber.get(values.contractNumber);
    if (!supply) return { ...row, outcome: "added" };
    const [stored, given] = [supply.contract, contractRowOf(values)];
    const differing: (ColumnName | false)[] = [
      stored.customerId !== given.customerId && "customerNumber",
      stored.siteId !== given.siteId && "supplyPoint",
      ...ALWAYS_COMPARED.filter((name) => stored[name] !== given[name]),
      ...COMPARED_IF_GIVEN.filter((name) => values[name] !== undefined && stored[name] !== given[name]),
      !storedPrices(supply).some((prices) => samePrices(prices, pricesOf(values))) && "basicUnit",
      values.contractKw !== undefined &&
        !storedPowers(supply).some(({ kw }) => kw === values.contractKw) &&
        "contractKw",
    ];
    const column = differing.find((name) => name !== false);
    if (column)
      findings.problem(
        placeOf(column),
        words((t) => t.differs(stored.number)),
      );

    const [before] = storedAccounts(supply);
    const paymentMethod = values.paymentMethod ?? stored.paymentMethod;
    const account = accountOf(values) ?? before;
    if (paymentMethod === stored.paymentMethod && sameAccount(account, before)) return { ...row, outcome: "unchanged" };
    return { ...row, outcome: "changed", payment: { contractId: stored.id, paymentMethod, account } };
  });
}

function tableOf(compared: readonly Compared[], locale: Locale): Omit<SummaryTable, "title"> {
  const [names, common, format] = [recordMessages[locale], commonMessages[locale], formats[locale]];
  const headings = [
    names.contractNumber,
    common.customer,
    common.site,
    names.contractKw,
    names.supplyStart,
    names.paymentMethod,
  ];
  return {
    columns: [...headings, importMessages[locale].outcome].map((heading) => ({ heading })),
    totalRows: compared.length,
    rows: compared
      .toSorted(byOutcome)
      .slice(0, SHOWN_ROWS)
      .map(({ values, outcome, payment }) => [
        values.contractNumber,
        values.customerName,
        values.siteName,
        values.contractKw ? format.kw(values.contractKw) : labels.sizing(values.sizing)[locale],
        format.day(values.supplyStart),
        names.paymentMethods[payment?.paymentMethod ?? values.paymentMethod ?? "transfer"],
        importMessages[locale].outcomes[outcome],
      ]),
  };
}

export const contractImporter = defineImporter({
  kind: "contracts",
  title: words((t) => t.title),
  description: words((t) => t.description),
  template: contractTemplate,
  async read(file, { findings }) {
    const rows = await readTemplate(file, contractTemplate, findings, (values) => values.contractNumber);
    for (const row of rows) checkRow(row, findings);
    return rows;
  },
  async plan({ db, today }, rows, { findings }) {
    const parties = await planParties(db, rows, findings);
    const placed = rows.map(({ values, placeOf }) => ({ placeOf, values: { ...values, ...parties.idsOf(values) } }));
    const compared = await compare(db, placed, findings);
    const added = compared.filter(({ outcome }) => outcome === "added");
    const overlaps = await findOverlaps(
      db,
      added.map(({ values }) => ({ ...values, number: values.contractNumber })),
    );
    for (const { values, placeOf } of added) {
      const other = overlaps.get(values.contractNumber);
      if (other)
        findings.problem(
          placeOf("supplyPoint"),
          contractCheckMessages.text((t) => t.overlaps(other)),
        );
    }
    const longAgo = addMonthsToDay(today, -3);
    const billedFromStart = added.filter(({ values }) => !values.firstBillMonth && values.supplyStart < longAgo).length;

    return {
      counts: countOutcomes(compared.map(({ outcome }) => outcome)),
      summary(locale) {
        const t = contractImportMessages[locale];
        return {
          unit: t.unit,
          tables: [{ title: t.newParties(parties.newCustomers, parties.newSites), ...tableOf(compared, locale) }],
          cautions: billedFromStart > 0 ? [{ text: t.billedFromStart(billedFromStart) }] : [],
          next: { href: "/staff/contracts", label: t.toContracts },
        };
      },
      async store() {
        await lockCustomers(
          db,
          compared.map(({ values }) => values.customerId),
        );
        await parties.store();
        await insertContracts(
          db,
          added.map(({ values }) => values),
        );
        await replacePayments(
          db,
          compared.flatMap(({ payment }) => payment ?? []),
        );
      },
    };
  },
});
