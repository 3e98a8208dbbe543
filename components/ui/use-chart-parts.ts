import { useEffect, useState, type RefObject } from "react";
import type * as parts from "./chart-parts";

export type ChartParts = typeof parts;

/**
 * The library is nearly as large as all other scripts together. It is fetched when the chart comes into view, or once
 * the reader has touched a key, the mouse or the screen, as they must before they can print.
 */
export function useChartParts(frame: RefObject<HTMLElement | null>): ChartParts | undefined {
  const [loaded, setLoaded] = useState<ChartParts>();
  useEffect(() => {
    const waiting = new AbortController();
    const load = (): void => {
      waiting.abort();
      void import("./chart-parts").then(setLoaded);
    };
    const sight = new IntersectionObserver((seen) => seen.some(({ isIntersecting }) => isIntersecting) && load());
    if (frame.current) sight.observe(frame.current);
    waiting.signal.addEventListener("abort", () => sight.disconnect());
    for (const type of ["keydown", "pointermove", "pointerdown"]) addEventListener(type, load, waiting);
    if ("userActivation" in navigator && navigator.userActivation.hasBeenActive) load();
    return () => waiting.abort();
  }, [frame]);
  return loaded;
}
