import { and, eq, isNull } from "drizzle-orm";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { MOVEMENT_COLUMNS } from "@/db/schema/closing";
import { contracts } from "@/db/schema/contracts";
import { customers, sites } from "@/db/schema/customers";
import { type CsvRow, writeCsv } from "@/lib/formats/files/write-csv";
import { JOURNAL_TYPE, writeJournal } from "@/lib/formats/files/write-journal";
import type { Locale } from "@/lib/i18n/locale";
import { closingMessages } from "@/lib/i18n/messages/closing";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { termsMessages } from "@/lib/i18n/messages/terms";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { requireStaff } from "@/lib/platform/use-case/guards";
import type { Month } from "@/lib/terms/calendar";
import { findClosed } from "./find-closed";
import { loadRetailerJournal } from "./journals";
import { AGE_COLUMNS, loadReceivables } from "./receivables";
import { workOutSales } from "./sales";
import { itemsIn } from "./view-month-end";

export const MONTH_FILES = ["receivables", "sales", "journal", "customers", "contracts"] as const;

async function receivableRows({ db }: Context, month: Month, locale: Locale): Promise<CsvRow[]> {
  const [words, record] = [closingMessages[locale], recordMessages[locale]];
  const columns = [...MOVEMENT_COLUMNS, ...AGE_COLUMNS, "deposit"] as const;
  const rows = (await loadReceivables(db, month)).map((row) => [
    row.number,
    row.name,
    ...columns.map((name) => row[name]),
  ]);
  return [
    [record.customerNumber, commonMessages[locale].customer, ...columns.map((name) => words.columns[name])],
    ...rows,
  ];
}

async function salesRows({ db }: Context, month: Month, locale: Locale): Promise<CsvRow[]> {
  const [words, record, terms] = [closingMessages[locale], recordMessages[locale], termsMessages[locale]];
  const sales = (await findClosed(db, month))?.sales ?? (await workOutSales(db, month));
  const items = itemsIn(sales, locale);
  return [
    [record.area, record.voltage, "kWh", words.salesYen, words.taxYen, ...items.map((item) => words.items[item])],
    ...sales.map((row) => [
      terms.areas[row.area],
      terms.voltages[row.voltage],
      row.kwh,
      row.salesYen,
      row.taxYen,
      ...items.map((item) => row.items[item] ?? 0),
    ]),
  ];
}

async function customerRows({ db }: Context, _: Month, locale: Locale): Promise<CsvRow[]> {
  const { nameKana, postalCode, address, attention, phone, customerNumber } = recordMessages[locale];
  const rows = await db.select().from(customers).where(isNull(customers.removedOn)).orderBy(customers.number);
  return [
    [customerNumber, commonMessages[locale].customer, nameKana, postalCode, address, attention, phone],
    ...rows.map((row) => [row.number, row.name, row.nameKana, row.postalCode, row.address, row.attention, row.phone]),
  ];
}

async function contractRows({ db }: Context, month: Month, locale: Locale): Promise<CsvRow[]> {
  const [record, common, terms] = [recordMessages[locale], commonMessages[locale], termsMessages[locale]];
  const rows = await db
    .select({
      contract: contracts,
      site: sites,
      number: customers.number,
      name: customers.name,
      contractKw: bills.contractKw,
    })
    .from(contracts)
    .innerJoin(sites, eq(sites.id, contracts.siteId))
    .innerJoin(customers, eq(customers.id, contracts.customerId))
    .leftJoin(bills, and(eq(bills.contractId, contracts.id), eq(bills.billMonth, month), isLiveMonthlyBill))
    .orderBy(contracts.number);
  return [
    [
      record.contractNumber,
      record.customerNumber,
      common.customer,
      common.site,
      record.supplyPoint,
      record.area,
      record.voltage,
      record.contractKw,
      record.meteringDay,
      record.supplyStart,
      record.lastSupplyDay,
      record.paymentMethod,
    ],
    ...rows.map(({ contract, site, number, name, contractKw }) => [
      ...[
        contract.number,
        number,
        name,
        site.name,
        site.supplyPoint,
        terms.areas[site.area],
        terms.voltages[contract.voltage],
        contractKw,
      ],
      ...[
        contract.meteringDay,
        contract.supplyStart,
        contract.lastSupplyDay,
        record.paymentMethods[contract.paymentMethod],
      ],
    ]),
  ];
}

const ROWS = { receivables: receivableRows, sales: salesRows, customers: customerRows, contracts: contractRows };

export async function exportMonth(
  context: Context,
  month: Month,
  file: unknown,
  locale: Locale,
): Promise<{ filename: string; body: string | Buffer; contentType?: string }> {
  requireStaff(context);
  const name = firstOrNotFound(MONTH_FILES.filter((each) => each === file));
  const isList = name === "customers" || name === "contracts";
  const filename = `${closingMessages[locale].files[name]}_${isList ? context.today : month}.csv`;
  if (name === "journal")
    return { filename, body: writeJournal(await loadRetailerJournal(context.db, month)), contentType: JOURNAL_TYPE };
  return { filename, body: writeCsv(await ROWS[name](context, month, locale)) };
}
