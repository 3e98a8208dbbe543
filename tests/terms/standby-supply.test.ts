import { describe, expect, test } from "vitest";
import { priceBill } from "@/lib/terms/bill/price-bill";
import { inspectionChangeFrom } from "@/lib/terms/high-voltage/backup";
import type { BackupSupply, BackupWindow } from "@/lib/terms/high-voltage/contract";
import { demandOver, highVoltage, JULY, priced, steady } from "./inputs";

describe("H11: reserve supply", () => {
  const day = { firstDay: "2025-07-10", lastDay: "2025-07-10" };
  const reserveHalfHours = steady(day, 10);

  test("it follows the main power, with no power factor, used or not", () => {
    const bill = priced(highVoltage({ reserve: { basicUnit: "100" } }, { powerFactor: "100" }));
    expect(bill.amounts).toMatchObject({ basic: "765000.00", reserveBasic: "60000.00" });
  });

  test("another voltage corrects its kW and kWh, and the main meter's correction does not", () => {
    const corrected = priced(
      highVoltage({ reserve: { basicUnit: "100", kw: 150, lossCorrection: true } }, { reserveHalfHours }),
    );
    // 154.5 kW and 494.4 kWh
    expect(corrected).toMatchObject({ kwh: 149_294, amounts: { reserveBasic: "15500.00", reserveEnergy: "9880.00" } });
    const plain = priced(highVoltage({ lossCorrection: true, reserve: { basicUnit: "100" } }, { reserveHalfHours }));
    expect(plain.amounts.reserveEnergy).toBe("9600.00");
  });

  test("its use alone keeps the main basic charge whole", () => {
    const bill = priced(
      highVoltage({ reserve: { basicUnit: "100" } }, { reserveHalfHours, halfHours: steady(JULY, 0) }),
    );
    expect(bill.amounts.basic).toBe("900000.00");
  });

  test("a gap holds the bill", () => {
    const input = highVoltage(
      { reserve: { basicUnit: "100" } },
      { reserveHalfHours: steady(day, 10, ["2025-07-10", 3, null]) },
    );
    expect(priceBill(input)).toMatchObject({ held: "halfHours", missing: [{ meter: "reserve", count: 1 }] });
  });

  test("its curtailment counts by the main supply's threshold", () => {
    const input = highVoltage(
      { reserve: { basicUnit: "100", kw: 100 } },
      { reserveCurtailment: { days: 1, hours: 10 } },
    );
    expect(priced(input).amounts.reserveCurtailment).toBe("-200.00");
  });
});

describe("H12: backup for own generation", () => {
  const backup: BackupSupply = {
    kw: 200,
    basicUnit: "1000",
    idleFactor: "0.3",
    energyUnits: { scheduled: "15", unscheduled: "25" },
  };
  const window = (from: string, to: string): BackupWindow => ({ from, to, condition: "scheduled" });
  const morning = window("2025-07-10T09:00", "2025-07-10T10:00");
  const onMainMeter = (kwh: number, ...backupWindows: BackupWindow[]) =>
    priced(highVoltage({ backup }, { backupWindows, halfHours: steady(JULY, 100, ["2025-07-10", 18, kwh]) }));

  test("use above half the contract power, inside the window, is backup", () => {
    expect(onMainMeter(380, morning)).toMatchObject({
      maxDemandKw: 560,
      kwh: 149_080,
      amounts: { backupBasic: "200000.00", backupEnergy: "1200.00", energy: "2980000.00" },
    });
  });

  test("it is unused while demand stays within the contract power", () => {
    expect(onMainMeter(300, morning)).toMatchObject({ maxDemandKw: 600, amounts: { backupBasic: "60000.00" } });
  });

  test("with no window a high demand is an excess", () => {
    const bill = onMainMeter(380, window("2025-06-30T09:00", "2025-07-01T00:00"));
    expect(bill.amounts).toMatchObject({ backupBasic: "60000.00", excess: "360000.00" });
  });

  test("the end of a window is outside it", () => {
    const bill = onMainMeter(380, window("2025-07-10T08:00", "2025-07-10T09:00"));
    expect(bill.maxDemandKw).toBe(760);
    expect(bill.amounts.backupEnergy).toBeUndefined();
  });

  // The window runs 9 days and 10 hours into July.
  test.each([
    ["longer", [window("2025-06-10T10:30", morning.to)], "60000.00"],
    ["as long", [window("2025-06-10T10:00", morning.to)], "200000.00"],
    [
      "cut by another window",
      [window("2025-06-02T00:00", "2025-06-03T00:00"), window("2025-06-10T10:30", morning.to)],
      "200000.00",
    ],
    [
      "longer, but July has two windows",
      [window("2025-06-30T00:00", morning.to), window("2025-07-20T00:00", "2025-07-21T00:00")],
      "200000.00",
    ],
  ])("a window from June, whose time without backup was %s", (_, windows, backupBasic) => {
    expect(onMainMeter(380, ...windows).amounts).toMatchObject({ backupBasic, backupEnergy: "1200.00" });
  });

  test("actual demand: the main demand found sets the contract power, and that the backup's kWh", () => {
    const halfHours = steady(JULY, 100, ["2025-07-10", 18, 240]);
    const rest = { halfHours, backupWindows: [morning], pastDemand: demandOver("2024-09", "2025-07", 250) };
    const bill = priced(highVoltage({ backup, sizing: "actual-demand" }, rest));
    expect(bill).toMatchObject({ contractKw: 280, amounts: { backupEnergy: "1500.00" } });
  });

  test("its own meter is read directly, and can show an excess", () => {
    const backupHalfHours = steady(JULY, 0, ["2025-07-10", 18, 110], ["2025-07-11", 0, 10]);
    const contract = { backup: { ...backup, ownMeter: true } };
    expect(priced(highVoltage(contract, { backupHalfHours, backupWindows: [morning] }))).toMatchObject({
      kwh: 148_920,
      amounts: { backupBasic: "200000.00", backupEnergy: "1900.00", excess: "30000.00" },
    });
    expect(priced(highVoltage(contract, { backupHalfHours: steady(JULY, 0) })).amounts.backupBasic).toBe("60000.00");
    expect(priceBill(highVoltage(contract))).toMatchObject({ missing: [{ meter: "backup", count: 1488 }] });
  });

  test("its kW and basic charge count in a curtailment", () => {
    const input = highVoltage({ backup, contractKw: 300 }, { curtailment: { days: 1, hours: 10 } });
    expect(priced(input).amounts.curtailment).toBe("-10200.00");
  });

  test("the inspection plan changes with a month's notice", () => {
    expect(inspectionChangeFrom("2025-01-31")).toBe("2025-02-28");
  });
});
