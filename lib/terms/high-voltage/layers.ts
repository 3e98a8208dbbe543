import { addMonthsToDay, type Day } from "../calendar";
import type { MeteringSchedule } from "../metering-period";
import { sumWhole } from "../money";
import type { Sizing } from "./contract";
import { RECENT_POWER_MONTHS } from "./parameters";

export interface PowerChange {
  /** The first day at the new power. */
  date: Day;
  deltaKw: number;
}

export interface LayeredContract extends MeteringSchedule {
  supplyStart: Day;
  sizing: Sizing;
  /** Negotiated: the power at the supply start. */
  initialKw?: number;
  /** Oldest first. Actual demand: changes of equipment only. */
  powerChanges?: PowerChange[];
}

export interface Layer {
  since: Day;
  kw: number;
}

/** Kilowatts that left before their layer's first anniversary. */
export interface RecentPower extends Layer {
  /** Their first day without supply. */
  removedOn: Day;
}

export const anniversaryOf = (day: Day): Day => addMonthsToDay(day, RECENT_POWER_MONTHS);

/** H21: takes the newest kW first. Layers are oldest first. */
export function removePower(
  layers: readonly Layer[],
  kw: number,
  removedOn: Day,
): { left: Layer[]; young: RecentPower[] } {
  const left: Layer[] = [];
  const young: RecentPower[] = [];
  let restKw = kw;
  for (const { since, kw: layerKw } of layers.toReversed()) {
    const takenKw = Math.min(restKw, layerKw);
    restKw -= takenKw;
    if (takenKw < layerKw) left.unshift({ since, kw: layerKw - takenKw });
    if (takenKw > 0 && removedOn < anniversaryOf(since)) young.unshift({ since, kw: takenKw, removedOn });
  }
  return { left, young };
}

/**
 * The layers after the changes up to `day`, and the recent kW that those changes have settled. Without `initialKw`
 * the first layer is what the changes leave of `currentKw`.
 */
export function layersOn(
  contract: Pick<LayeredContract, "supplyStart" | "initialKw" | "powerChanges">,
  day: Day,
  currentKw = 0,
): { layers: Layer[]; settled: RecentPower[] } {
  const changes = (contract.powerChanges ?? []).filter((change) => change.date <= day);
  const initialKw = contract.initialKw ?? Math.max(0, currentKw - sumWhole(changes.map((change) => change.deltaKw)));
  let layers: Layer[] = [{ since: contract.supplyStart, kw: initialKw }];
  const settled: RecentPower[] = [];
  for (const { date, deltaKw } of changes) {
    if (deltaKw > 0) {
      layers.push({ since: date, kw: deltaKw });
      continue;
    }
    const { left, young } = removePower(layers, -deltaKw, date);
    layers = left;
    settled.push(...young);
  }
  return { layers, settled };
}

export const totalKw = (layers: readonly Layer[]): number => sumWhole(layers.map((layer) => layer.kw));
