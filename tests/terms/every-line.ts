import type { BillInput } from "@/lib/terms/bill/input";
import { cancellation } from "@/lib/terms/high-voltage/cancellation";
import { lateInterest } from "@/lib/terms/high-voltage/late-interest";
import { highVoltage, JULY, lowVoltage, marketLinked, periodsOver, steady } from "./inputs";

const exit = cancellation({
  contract: { supplyStart: "2025-06-01", meteringDay: 1, sizing: "negotiated", initialKw: 600 },
  noticeDate: "2025-06-01",
  agreedLastDay: "2025-07-31",
  periods: periodsOver("2025-06", "2025-07", () => 600).map((each, index) => ({
    ...each,
    standby: "100.00",
    isForecast: index > 0,
  })),
});
const working = lateInterest({
  dueDate: "2025-05-20",
  base: 3_650_000,
  amountDue: 4_400_000,
  payments: [{ date: "2025-05-30", amount: 4_400_000 }],
});

/** Between them, these bills have every kind of line. */
export const EVERY_LINE: BillInput[] = [
  highVoltage(
    {
      area: "kyushu",
      supplyStart: "2025-07-03",
      bands: "peak",
      energyUnits: { peak: "25.11", daySummer: "22.22", dayOther: "20.33", night: "14.44" },
      lossCorrection: true,
      paperBill: true,
      surchargeReduction: "0.4",
      reserve: { basicUnit: "80.5", lossCorrection: true },
      backup: { kw: 200, basicUnit: "1000", idleFactor: "0.3", energyUnits: { scheduled: "15", unscheduled: "25" } },
    },
    {
      halfHours: steady(JULY, 100.123, ["2025-07-10", 18, 410.7]),
      reserveHalfHours: steady({ firstDay: "2025-07-06", lastDay: "2025-07-06" }, 10),
      rates: { ...highVoltage().rates, reliefUnits: { "2025-06": "1.2" } },
      powerFactor: "96.5",
      backupWindows: [{ from: "2025-07-10T09:00", to: "2025-07-10T12:00", condition: "scheduled" }],
      curtailment: { days: 1, hours: 3 },
      reserveCurtailment: { days: 1, hours: 2 },
      deferral: { item: "market", percent: "50", parts: 3 },
      agreed: [{ subject: "powerFactor", reason: "Meter fault" }],
      charges: [
        { kind: "paperCopy", billMonth: "2025-07" },
        { kind: "lateInterest", billMonth: "2025-05", working },
        ...exit.charges,
      ],
    },
  ),
  lowVoltage(
    {
      menuName: "Shop",
      changes: [
        {
          from: "2025-08-01",
          sizeUnit: "kVA",
          size: "6.4",
          basicUnit: "310",
          timeBands: [
            { name: "Night", unit: "20", from: 46, to: 14 },
            { name: "Day", unit: "35" },
          ],
        },
      ],
      addOns: [{ name: "Gas set", percent: "0.5" }, { yen: 110 }],
      optionFees: [{ name: "Support", yen: 330 }],
    },
    {
      charges: [
        { kind: "gas", month: "2025-09", amountYen: 8000 },
        { kind: "gasLateSurcharge", month: "2025-08", amountYen: 240 },
        { kind: "collectionFee", amountYen: 330 },
        { kind: "penalty", amountYen: 5000 },
        { kind: "taxedAdjustment", amountYen: -1100, note: "Apology" },
        { kind: "untaxedAdjustment", amountYen: 300 },
      ],
    },
  ),
  {
    op: "chargesBill",
    terms: "high-voltage",
    billMonth: "2025-08",
    date: "2025-08-05",
    charges: [
      { kind: "withdrawal", contractKw: 333, basicUnit: "1500.55" },
      { kind: "construction", amountYen: 55_000, note: "New service line." },
      { kind: "damage", amountYen: 1000 },
      { kind: "unlawfulUse", evadedYen: 2000, assumedMonths: 6 },
    ],
  },
  marketLinked({ lossPercent: "3.7", floor: "5", cap: "30" }, (index) => 1 + ((index * 37) % 4000)),
  highVoltage({ adjustment: { scheme: "table", table: "Standard" } }),
];
