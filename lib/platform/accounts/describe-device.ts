// In the order in which they must be tried: Edge also calls itself Chrome, and Chrome calls itself Safari.
const BROWSERS = { Edge: /Edg\w*\//, Firefox: /Firefox|FxiOS/, Chrome: /Chrome|CriOS/, Safari: /Safari/ };
const SYSTEMS = {
  iPhone: /iPhone/,
  iPad: /iPad/,
  Android: /Android/,
  Windows: /Windows/,
  macOS: /Macintosh/,
  ChromeOS: /CrOS/,
  Linux: /Linux/,
};

/** Enough for people to tell their own devices apart, such as "Edge / Windows". Empty if it is unknown. */
export const describeDevice = (userAgent: string): string =>
  [BROWSERS, SYSTEMS]
    .flatMap((names) => Object.entries(names).find(([, sign]) => sign.test(userAgent))?.[0] ?? [])
    .join(" / ");
