import { toEpochDay, type Day } from "@/lib/terms/calendar";
import { noise } from "./noise";

const DAYS_PER_YEAR = 365.25;
/** Early August, counted from 1 January. */
const HOTTEST_DAY = 217;

/** How much a day calls for cooling and for heating, each from 0 to about 1. Loads and prices share it. */
export function weatherOn(day: Day): { cooling: number; heating: number } {
  const epochDay = toEpochDay(day);
  const season = Math.cos((2 * Math.PI * (epochDay - HOTTEST_DAY)) / DAYS_PER_YEAR);
  const spell = 0.1 * Math.sin(epochDay / 2.7) + 0.12 * (noise(`weather ${day}`)() - 0.5);
  const warmth = season + spell;
  return { cooling: Math.max(0, (warmth - 0.25) / 0.85), heating: Math.max(0, (-warmth - 0.25) / 0.85) };
}
