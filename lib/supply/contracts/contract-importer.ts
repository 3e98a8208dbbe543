import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import type { AuditChange } from "@/db/schema/audit";
import { contracts, debitAccounts } from "@/db/schema/contracts";
import { Findings } from "@/lib/formats/files/findings";
import { readTemplate, type Template, type TemplateRow, type ValuesOf } from "@/lib/formats/files/template";
import { formats } from "@/lib/i18n/format";
import { inEachLocale, type Locale, type Text } from "@/lib/i18n/locale";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { commonMessages } from "@/lib/i18n/messages/common";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { contractImportMessages } from "@/lib/i18n/messages/contract-imports";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { importMessages } from "@/lib/i18n/messages/imports";
import { termsMessages } from "@/lib/i18n/messages/terms";
import type { Problem } from "@/lib/i18n/refusal";
import {
  countOutcomes,
  type Counts,
  defineImporter,
  type Importer,
  SHOWN_ROWS,
  type SummaryTable,
} from "@/lib/platform/imports/importer";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { changesBetween, recordAudit } from "@/lib/platform/use-case/record-audit";
import { byOutcome } from "@/lib/supply/metering/plan-power-factors";
import { areaOfSupplyPoint } from "@/lib/terms/areas";
import { addMonthsToDay } from "@/lib/terms/calendar";
import { known } from "@/lib/terms/known";
import { type CommonValues, dateProblems } from "./contract-fields";
import { partyColumns } from "./contract-template";
import { recordFacts } from "./describe-records";
import { loadByContract } from "./load-by-contract";
import { loadSuppliesWhere, type Supply } from "./load-supplies";
import { findOverlaps, lockRegister } from "./overlaps";
import { accountOf, paymentProblems, type PaymentValues, sameAccount } from "./payment-fields";
import { planParties } from "./plan-parties";
import { insertContracts, type NewContract, type Payment, replacePayments, type TermsPart } from "./store-contracts";

// What a file of contracts goes through under either terms.

type FileValues = ValuesOf<typeof partyColumns> & CommonValues & PaymentValues;

export interface FileRow<Values> {
  values: Values & FileValues;
  /** Names each problem at the cell of its field. */
  refuse(problems: readonly Problem[]): void;
}

interface ContractImport<Columns extends Template, Values> {
  kind: string;
  title: Text;
  description: Text;
  template: Columns;
  part: TermsPart<Values>;
  /** The checks that need no database. */
  check(row: TemplateRow<Columns>, findings: Findings): Problem[];
  /** Looks up what the rows name. A row that names something unknown is refused and left out. */
  complete(db: Database, rows: FileRow<ValuesOf<Columns>>[]): Promise<FileRow<Values>[]>;
  /** Gives a function that names the columns in which a row contradicts its stored contract. */
  compare(db: Database, stored: Supply[]): Promise<(values: Values, supply: Supply) => (keyof Columns | false)[]>;
  checkAdded?(db: Database, added: readonly FileRow<Values>[]): Promise<void>;
  /** The preview's column for what is supplied. */
  supplied: { heading: Text; cell(values: Values, locale: Locale): string };
}

type Compared<Values> = FileRow<Values & NewContract> & {
  outcome: keyof Counts;
  payment?: Payment;
  changes?: AuditChange[];
};

/** A blank cell says nothing: a contract may have been given its end since the file was written. */
const COMPARED_IF_GIVEN = ["meteringDay", "supplyStart", "contractDate", "lastSupplyDay", "firstBillMonth"] as const;

/** A file may change how a stored contract is paid. All else is changed on its page, so a contradiction is refused. */
async function compare<Columns extends Template, Values>(
  db: Database,
  file: ContractImport<Columns, Values>,
  rows: readonly FileRow<Values & NewContract>[],
): Promise<Compared<Values>[]> {
  const numbers = rows.map(({ values }) => values.contractNumber);
  const supplies = await loadSuppliesWhere(db, isAnyOf(contracts.number, numbers));
  const byNumber = new Map(supplies.map((supply) => [supply.contract.number, supply]));
  const storedAccounts = await loadByContract(db, debitAccounts, supplies);
  const differences = await file.compare(db, supplies);
  return rows.map((row) => {
    const { values } = row;
    const supply = byNumber.get(values.contractNumber);
    if (!supply) return { ...row, outcome: "added" };
    const stored = supply.contract;
    const column = [
      stored.customerId !== values.customerId && "customerNumber",
      stored.siteId !== values.siteId && "supplyPoint",
      ...COMPARED_IF_GIVEN.filter((name) => values[name] !== undefined && stored[name] !== values[name]),
      ...differences(values, supply),
    ].find((name) => name !== false);
    if (column)
      row.refuse([{ field: String(column), text: contractImportMessages.text((t) => t.differs(stored.number)) }]);
    const [before] = storedAccounts(supply);
    const { paymentMethod = stored.paymentMethod } = values;
    const payment = { contractId: stored.id, paymentMethod, account: accountOf(values) ?? before };
    const isSame = paymentMethod === stored.paymentMethod && sameAccount(payment.account, before);
    const states: Record<"before" | "after", Omit<Payment, "contractId">> = {
      before: { ...stored, account: before },
      after: payment,
    };
    const changes = isSame
      ? []
      : changesBetween(recordFacts, (t, state: Omit<Payment, "contractId">) => t.payment(state), states);
    return { ...row, payment, changes, outcome: isSame ? "unchanged" : "changed" };
  });
}

function tableOf<Columns extends Template, Values>(
  { supplied, part }: ContractImport<Columns, Values>,
  compared: readonly Compared<Values>[],
  locale: Locale,
): Omit<SummaryTable, "title"> {
  const [names, common, imports] = [recordMessages[locale], commonMessages[locale], importMessages[locale]];
  const parties = [names.contractNumber, common.customer, common.site];
  const headings = [
    ...parties,
    names.area,
    names.meteringDay,
    supplied.heading[locale],
    names.supplyStart,
    names.paymentMethod,
    imports.outcome,
  ];
  return {
    columns: headings.map((heading) => ({ heading })),
    totalRows: compared.length,
    rows: compared
      .toSorted(byOutcome)
      .slice(0, SHOWN_ROWS)
      .map(({ values, outcome, payment }) => [
        values.contractNumber,
        values.customerName,
        values.siteName,
        termsMessages[locale].areas[known(areaOfSupplyPoint(values.supplyPoint))],
        String(values.meteringDay),
        supplied.cell(values, locale),
        formats[locale].day(values.supplyStart),
        names.paymentMethods[payment?.paymentMethod ?? values.paymentMethod ?? part.defaultPayment],
        imports.outcomes[outcome],
      ]),
  };
}

export function defineContractImporter<Columns extends Template & typeof partyColumns, Values>(
  file: ContractImport<Columns, Values>,
): Importer {
  const { kind, title, description, template, part } = file;
  type Row = TemplateRow<Columns> & TemplateRow<typeof partyColumns> & { values: FileValues };
  const refuser =
    ({ placeOf }: TemplateRow<Columns>, findings: Findings) =>
    (problems: readonly Problem[]): void => {
      for (const { field = "", text } of problems) findings.problem(placeOf(field), text);
    };
  return defineImporter<Row[]>({
    kind,
    title,
    description,
    template,
    async read(source, { findings }): Promise<Row[]> {
      const rows = (await readTemplate(source, template, findings, (values) => String(values.contractNumber))) as Row[];
      for (const row of rows)
        refuser(
          row,
          findings,
        )([...file.check(row, findings), ...dateProblems(row.values), ...paymentProblems(row.values)]);
      return rows;
    },
    async plan(context, rows, { findings }) {
      const { db, today } = context;
      await lockRegister(context);
      const parties = await planParties(db, rows, findings);
      const completed = await file.complete(
        db,
        rows.map((row) => ({ values: row.values, refuse: refuser(row, findings) })),
      );
      const placed = completed.map((row) => ({ ...row, values: { ...row.values, ...parties.idsOf(row.values) } }));
      const compared = await compare(db, file, placed);
      const addedRows = compared.filter(({ outcome }) => outcome === "added");
      const added = addedRows.map(({ values }) => values);
      const overlaps = await findOverlaps(
        db,
        added.map((values) => ({ ...values, number: values.contractNumber })),
      );
      for (const { values, refuse } of addedRows) {
        const other = overlaps.get(values.contractNumber);
        if (other) refuse([{ field: "supplyPoint", text: contractCheckMessages.text((t) => t.overlaps(other)) }]);
      }
      await file.checkAdded?.(db, addedRows);
      const longAgo = addMonthsToDay(today, -3);
      const billedFromStart = added.filter((values) => !values.firstBillMonth && values.supplyStart < longAgo).length;
      return {
        counts: countOutcomes(compared.map(({ outcome }) => outcome)),
        summary(locale) {
          const t = contractImportMessages[locale];
          return {
            unit: t.unit,
            tables: [
              { title: t.newParties(parties.newCustomers, parties.newSites), ...tableOf(file, compared, locale) },
            ],
            cautions: billedFromStart > 0 ? [{ text: t.billedFromStart(billedFromStart) }] : [],
            next: { href: "/staff/contracts", label: t.toContracts },
          };
        },
        async store() {
          const customerIds = compared.map(({ values }) => values.customerId);
          const payments = compared.flatMap(({ outcome, payment }) => (outcome === "changed" && payment) || []);
          await lockCustomers(db, customerIds);
          await parties.store();
          await insertContracts(context, part, added);
          await replacePayments(db, payments);
          for (const { values, outcome, changes } of compared) {
            if (outcome !== "changed") continue;
            const summary = inEachLocale((locale) =>
              backOfficeMessages[locale].auditChanged(values.contractNumber, recordMessages[locale].paymentMethod),
            );
            await recordAudit(context, {
              action: "contracts.payment",
              customerId: values.customerId,
              summary,
              changes,
            });
          }
        },
      };
    },
  });
}
