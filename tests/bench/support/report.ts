/** Progress goes to standard error, so that the JSON is all of the output. */
export const say = (text: string): void => void process.stderr.write(`${Math.round(process.uptime())} s: ${text}\n`);

export const rounded = (value: number): number => Math.round(value * 100) / 100;

export const percentile = (values: readonly number[], percent: number): number =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor((values.length * percent) / 100))]!;

export const median = (values: readonly number[]): number => percentile(values, 50);
