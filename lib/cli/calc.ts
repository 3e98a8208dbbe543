import { createReadStream } from "node:fs";
import { text } from "node:stream/consumers";
import { Command } from "commander";
import { decodeText } from "@/lib/formats/files/decode";
import { calcMessages } from "@/lib/i18n/messages/calc";
import { Refusal } from "@/lib/i18n/refusal";
import { calculate } from "@/lib/terms/json/calculate";
import { parseExactJson } from "@/lib/terms/json/fields";

const MOST_PROBLEMS = 20;

async function readJson(file: string): Promise<unknown> {
  const source = await text(decodeText(file === "-" ? process.stdin : createReadStream(file)));
  try {
    return parseExactJson(source);
  } catch (error) {
    if (error instanceof SyntaxError)
      throw new Refusal(calcMessages.text((words) => words.notJson(file, error.message)));
    throw error;
  }
}

function print(json: unknown): void {
  process.stdout.write(`${JSON.stringify(json, null, 2)}\n`);
}

async function calc(file: string): Promise<void> {
  const json = await readJson(file);
  const outcomes = (Array.isArray(json) ? json : [json]).map((each) => calculate(each));
  const results = outcomes.map((outcome) => ("result" in outcome ? outcome.result : outcome));
  // A bad case keeps its place in an array, so that the others are not lost with it.
  if (Array.isArray(json)) print(results);
  const problems = outcomes.flatMap((outcome, index) =>
    "problems" in outcome
      ? outcome.problems.map((each) => calcMessages.text((words) => words.badCase(index, each)))
      : [],
  );
  if (problems.length > 0) {
    const more = problems.splice(MOST_PROBLEMS).length;
    if (more > 0) problems.push(calcMessages.text((words) => words.more(more)));
    throw new Refusal(problems.map((each) => ({ text: each })));
  }
  if (!Array.isArray(json)) print(results[0]);
}

export const command = new Command("calc")
  .description("Work out bills, fees, interest and unit prices from JSON, with no database (docs/calc.md)")
  .argument("<file>", "one input or an array of them; - reads standard input")
  .action(calc);
