import type { Locale } from "@/lib/i18n/locale";

/** Japanese in a Japanese terminal, otherwise English. */
export const terminalLocale = (): Locale =>
  (process.env.LC_ALL || process.env.LC_MESSAGES || process.env.LANG)?.startsWith("ja") ? "ja" : "en";

export function printResult(text: string): void {
  process.stdout.write(`${text}\n`);
}

/** Everything but results goes to standard error, so that output can be piped. */
export function printProgress(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** Options that stand before or after any command. */
export const globalOptions = { demo: false };

/** Prints how much of some work is done, each time that has changed. */
export function countPrinter(label: string): (done: number, total: number) => void {
  let shown = 0;
  return (done, total) => {
    if (done !== shown) printProgress(`${label}: ${done} / ${total}`);
    shown = done;
  };
}
