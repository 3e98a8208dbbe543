"use client";

import { useEffect } from "react";

const SIZE_PX = 100;

/** A kanji is as wide as it is high. The box that stands in for a missing one is narrower. */
function hasJapaneseFont(): boolean {
  const canvas = document.createElement("canvas").getContext("2d");
  if (!canvas) return false;
  canvas.font = `${SIZE_PX}px sans-serif`;
  return Math.round(canvas.measureText("込").width) === SIZE_PX;
}

/** Our font is several times the size of all else on a page, so only a machine without a Japanese one fetches it. */
export function WebFont(): null {
  useEffect(() => {
    if (!hasJapaneseFont()) void import("./web-font-faces");
  }, []);
  return null;
}
