import { eq } from "drizzle-orm";
import { contracts } from "@/db/schema/contracts";
import type { EnergyPrices } from "@/db/schema/low-voltage";
import { saveAgency } from "@/lib/money/collections/save-agency";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { loadCatalogue } from "@/lib/supply/low-voltage/catalogue";
import { saveContractMenu } from "@/lib/supply/low-voltage/change-menu";
import { energyFields } from "@/lib/supply/low-voltage/price-fields";
import { revisePrices } from "@/lib/supply/low-voltage/revise-prices";
import { createExtra } from "@/lib/supply/low-voltage/save-extra";
import { createMenu } from "@/lib/supply/low-voltage/save-menu";
import { saveRate } from "@/lib/supply/rates/save-rate";
import {
  addDays,
  addMonths,
  dayInMonth,
  eachDay,
  firstDayOf,
  lastDayOf,
  monthOf,
  type Day,
  type Month,
} from "@/lib/terms/calendar";
import { sum } from "@/lib/terms/money";
import { COMPANIES } from "../cast";
import { importRecords, importRows } from "../import-rows";
import { madeUpReadings, WIDE_HEADER, type Load } from "../load-shapes";
import { noise } from "../noise";
import type { Demo, Story } from "../story";
import { weatherOn } from "../weather";

const MONTHS_BILLED = 12;
const GAS_NUMBER = "G5001";

const tiers = (first: string, second: string, third: string): EnergyPrices => ({
  tiers: [{ upTo: 120, unit: first }, { upTo: 300, unit: second }, { unit: third }],
});

const MENUS = [
  {
    name: "スタンダードB",
    description: "60 Aまでの小さな店舗・事務所向け",
    sizeUnit: "A",
    basicUnit: "305",
    energy: tiers("29.70", "35.60", "39.50"),
  },
  {
    name: "たっぷりB",
    description: "60 Aまでで、ご使用量の多いお客さま向け",
    sizeUnit: "A",
    basicUnit: "420",
    energy: tiers("33.90", "33.90", "35.20"),
  },
  {
    name: "ビジネスC",
    description: "6 kVA以上の店舗向け",
    sizeUnit: "kVA",
    basicUnit: "305",
    energy: tiers("29.70", "35.60", "38.40"),
  },
  {
    name: "デイ＆ナイトC",
    description: "夜間や早朝のご使用が多い店舗向け",
    sizeUnit: "kVA",
    basicUnit: "290",
    energy: {
      timeBands: [
        { name: "夜間", unit: "28.40", from: 44, to: 16 },
        { name: "昼間", unit: "40.90" },
      ],
    },
  },
];

const EXTRAS = [
  { name: "ガスセット割", kind: "percentOff", amount: "1.5", needsGas: true },
  { name: "複数店舗割", kind: "yenOff", amount: "220" },
  { name: "電気の駆けつけサポート", kind: "option", amount: "330" },
];

interface Shop {
  load: Load;
  /** Its row in the contracts file. */
  record: { contractNumber: string; supplyPoint: string } & Record<string, string>;
}

const SHOPS = {
  bakery: {
    load: { shape: "store", peakKw: 4.2 },
    record: {
      ...{
        contractNumber: "K3001",
        siteName: "見本ベーカリー 鎌倉店",
        siteAddress: "神奈川県鎌倉市見本小路3-2",
        supplyPoint: "0300418276503918274651",
      },
      ...{
        menuName: "ビジネスC",
        size: "10",
        extraNames: "ガスセット割",
        gasNumber: GAS_NUMBER,
        gasKind: "other",
        paymentMethod: "card",
      },
    },
  },
  kitchen: {
    load: { shape: "coldStore", peakKw: 5 },
    record: {
      ...{
        contractNumber: "K3002",
        siteName: "見本デリ 横浜キッチン",
        siteAddress: "神奈川県横浜市中区見本通1-9",
        supplyPoint: "0300729164085527390146",
      },
      ...{
        menuName: "デイ＆ナイトC",
        size: "12",
        extraNames: "複数店舗割;電気の駆けつけサポート",
        paymentMethod: "card",
      },
    },
  },
  kiosk: {
    load: { shape: "store", peakKw: 1.3 },
    record: {
      ...{
        contractNumber: "K3003",
        siteName: "見本スタンド 小田原店",
        siteAddress: "神奈川県小田原市見本浜4-1",
        supplyPoint: "0300935507216648102873",
      },
      ...{
        menuName: "スタンダードB",
        size: "30",
        extraNames: "複数店舗割",
        isMonthlyMeter: "yes",
        paymentMethod: "slip",
      },
    },
  },
} satisfies Record<string, Shop>;

async function openShops(context: Context, demo: Demo): Promise<void> {
  const { today } = context;
  await saveAgency(demo.on(today, "admin"), { name: "架空エナジー株式会社", licenceNumber: "A9999" });
  for (const { energy, ...menu } of MENUS) {
    await createMenu(context, {
      ...menu,
      ...energyFields(energy),
      fromDay: today,
      idempotencyKey: `demo-menu-${menu.name}`,
    });
  }
  for (const extra of EXTRAS) await createExtra(context, { ...extra, idempotencyKey: `demo-extra-${extra.name}` });
  const { number: customerNumber, name: customerName } = COMPANIES.foods;
  const shared = {
    customerNumber,
    customerName,
    meteringDay: 1,
    contractDate: addDays(today, -20),
    supplyStart: today,
  };
  const records = Object.values(SHOPS).map(({ record }) => ({ ...shared, ...record }));
  await importRecords(context, { kind: "low-voltage-contracts", name: "低圧契約.csv" }, records);
}

const readingsOf = ({ record, load }: Shop, day: Day): string[] => madeUpReadings(record.supplyPoint, load, day);

function importHalfHours(context: Context, firstDay: Day): Promise<void> {
  const days = eachDay(firstDay, addDays(context.today, -1));
  const rows = [SHOPS.bakery, SHOPS.kitchen].flatMap((shop) =>
    days.map((day) => [shop.record.supplyPoint, day, ...readingsOf(shop, day)]),
  );
  return importRows(context, { kind: "meter", name: `30分電力量_低圧_${context.today.replaceAll("-", "")}.csv` }, [
    WIDE_HEADER,
    ...rows,
  ]);
}

async function prepareMonth(context: Context, billMonth: Month): Promise<void> {
  const random = noise(`shops ${billMonth}`);
  const used = addMonths(billMonth, -1);
  await saveRate(context, { table: "adjustmentUnits", billMonth, unit: (-7.9 + 1.6 * random()).toFixed(2) });
  const kwh = sum(eachDay(firstDayOf(used), lastDayOf(used)).flatMap((day) => readingsOf(SHOPS.kiosk, day))).toFixed(0);
  await importRecords(context, { kind: "monthly-readings", name: `検針値_${billMonth}.csv` }, [
    { supplyPoint: SHOPS.kiosk.record.supplyPoint, billMonth, kwh },
  ]);
  const amountYen = Math.round(38_000 + 14_000 * weatherOn(dayInMonth(used, 15)).heating + 3000 * random());
  await importRecords(context, { kind: "gas", name: `ガス料金_${billMonth}.csv` }, [
    { gasNumber: GAS_NUMBER, month: billMonth, amountYen, dueOn: dayInMonth(addMonths(billMonth, 1), 27) },
  ]);
}

const menuIdOf = async ({ db }: Context, name: string): Promise<string> =>
  firstOrNotFound((await loadCatalogue(db)).menus.filter((menu) => menu.name === name)).id;

async function enlargeKiosk(context: Context): Promise<unknown> {
  const { id: contractId } = firstOrNotFound(
    await context.db.select().from(contracts).where(eq(contracts.number, SHOPS.kiosk.record.contractNumber)),
  );
  const menuId = await menuIdOf(context, SHOPS.kiosk.record.menuName);
  return saveContractMenu(context, {
    contractId,
    menuId,
    size: 40,
    fromDay: context.today,
    reason: "冷蔵ケースの増設によるブレーカーの交換",
  });
}

async function announcePrices(context: Context): Promise<unknown> {
  return revisePrices(context, {
    menuId: await menuIdOf(context, SHOPS.bakery.record.menuName),
    fromDay: firstDayOf(addMonths(monthOf(context.today), 3)),
    basicUnit: "312",
    ...energyFields(tiers("29.90", "35.80", "38.60")),
    reason: "託送料金の改定を反映するため",
  });
}

/** Three low-voltage shops of a customer that also holds high-voltage contracts. */
export const shopsStory: Story = (demo) => {
  const months = demo.months.slice(-MONTHS_BILLED);
  const thisMonth = monthOf(demo.today);
  const supplyStart = firstDayOf(addMonths(thisMonth, -MONTHS_BILLED));
  return [
    { day: supplyStart, play: (context) => openShops(context, demo) },
    ...months.map((month, index) => ({
      day: demo.runDayOf(month),
      async play(context: Context) {
        await importHalfHours(context, index === 0 ? supplyStart : demo.runDayOf(addMonths(month, -1)));
        await prepareMonth(context, month);
      },
    })),
    { day: dayInMonth(addMonths(thisMonth, -5), 11), play: enlargeKiosk },
    { day: dayInMonth(addMonths(thisMonth, -1), 20), play: announcePrices },
    { day: demo.today, play: (context) => importHalfHours(context, demo.runDayOf(thisMonth)) },
  ];
};
