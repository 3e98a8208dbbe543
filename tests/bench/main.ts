import { readdirSync } from "node:fs";

// A benchmark is a file of this folder that exports `run`, which returns its figures. Helpers live in support/.
interface Benchmark {
  run(args: string[]): object | Promise<object>;
}

const names = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(".ts") && file !== "main.ts")
  .map((file) => file.slice(0, -".ts".length));
const [name = "", ...args] = process.argv.slice(2);

if (names.includes(name)) {
  const benchmark = (await import(`./${name}.ts`)) as Benchmark;
  process.stdout.write(`${JSON.stringify({ name, ...(await benchmark.run(args)) })}\n`);
} else {
  process.stderr.write(`Usage: npm run -s bench -- NAME\nNAME is one of: ${names.join(", ")}\n`);
  process.exitCode = 1;
}
