import { readdirSync } from "node:fs";
import { ESLint } from "eslint";
import typescript from "typescript-eslint";
import { expect, test } from "vitest";

// Types take half a minute to load, and the rule of the layers needs none.
const eslint = new ESLint({ overrideConfig: typescript.configs.disableTypeChecked });

async function isRefused(filePath: string, code: string) {
  const [result] = await eslint.lintText(code, { filePath });
  expect(result!.fatalErrorCount).toBe(0);
  return result!.messages.some(({ ruleId }) => ruleId === "layers/downward-imports");
}

test.each([
  ["lib/supply/rates/trial.ts", `import { a } from "@/lib/money/ledger/a";`, true],
  ["lib/supply/rates/trial.ts", `import { a } from "../../money/ledger/a";`, true],
  ["lib/supply/rates/trial.ts", `export { a } from "@/lib/wiring";`, true],
  ["lib/supply/rates/trial.ts", `await import("@/lib/service/bills/a");`, true],
  ["lib/web/trial.ts", `import { a } from "@/lib/cli/a";`, true],
  ["lib/terms/trial.ts", `import { a } from "@/lib/i18n/format";`, true],
  ["db/trial.ts", `import { a } from "@/tests/support/a";`, true],
  ["components/ui/trial.tsx", `import { a } from "@/app/actions";`, true],
  ["lib/elsewhere/trial.ts", `import { a } from "@/lib/terms/money";`, true],
  ["lib/supply/rates/trial.ts", `import type { A } from "@/lib/money/ledger/a";`, false],
  ["lib/money/ledger/trial.ts", `import { a } from "@/lib/supply/rates/a";`, false],
  ["lib/money/ledger/trial.ts", `import { a } from "../billing/a";`, false],
])("in %s, `%s` is refused: %s", async (filePath, code, expected) => {
  expect(await isRefused(filePath, code)).toBe(expected);
});

test("lib has few enough folders to hold in mind", () => {
  expect(readdirSync("lib").length).toBeLessThanOrEqual(12);
});
