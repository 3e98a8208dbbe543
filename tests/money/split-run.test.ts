import { expect, it } from "vitest";
import { splitRun } from "@/lib/money/billing/split-run";

const contractsOf = (...sizes: number[]) =>
  sizes.flatMap((size, customer) =>
    Array.from({ length: size }, (_, site) => ({ id: `${customer}-${site}`, customerId: String(customer) })),
  );

it.each([
  ["keeps a customer's contracts together", [200, 40, 20, 1], [240, 21]],
  ["splits only a customer that fills more than a chunk", [10, 600, 100], [10, 250, 250, 200]],
  ["makes larger chunks of a long run", [20_000], Array<number>(40).fill(500)],
  ["makes no chunk of nothing", [], []],
])("%s", (_, sizes, expected) => {
  const contracts = contractsOf(...sizes);
  const chunks = splitRun(contracts);
  expect(chunks.map((chunk) => chunk.length)).toEqual(expected);
  expect(chunks.flat()).toEqual(contracts.map(({ id }) => id));
});
