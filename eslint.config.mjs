import next from "eslint-config-next/core-web-vitals";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

const forbid = (regex, message, more = {}) => ({ regex, message, ...more });
const imports = (files, patterns, ignores = []) => ({
  files,
  ignores,
  rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
});

const NO_CLIMBING = forbid("^(\\.\\./)+(app|components|db|lib|messages)/", "Import another layer through @/.");
const NO_TESTS = forbid("^@/tests/", "The product does not import its tests.");
const NO_INTERFACE = forbid(
  "^(@/(app|components|lib/cli|lib/web)/|next($|/)|next-auth)",
  "Imports go one way: pages and commands call use cases, never the reverse.",
);
const NO_QUERIES = forbid("^(drizzle-orm|pg$|@/db/(?!schema/))", "Pages and components read through a use case.", {
  allowTypeImports: true,
});
const NO_IO = forbid("^(node:)?(fs|net|https?|child_process|os)($|/)|^(pg|drizzle-orm)($|/)", "This layer is pure.");
const EVERYWHERE = [NO_CLIMBING, NO_TESTS];

const CLOCK = "Take the time from context.now or context.today.";
const NO_CLOCK = [
  { selector: "NewExpression[callee.name='Date'][arguments.length=0]", message: CLOCK },
  { selector: "MemberExpression[object.name='Date'][property.name='now']", message: CLOCK },
];

export default defineConfig(
  globalIgnores([".next", "dist", "data", "test-results", "playwright-report", "next-env.d.ts"]),
  { files: ["{app,components}/**/*.{ts,tsx}"], extends: [next] },
  typescript.configs.strict,
  {
    linterOptions: { noInlineConfig: true },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["{app,components,db,lib,messages}/**/*.{ts,tsx}"],
    rules: {
      "no-console": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["{app,lib,messages}/**/*.{ts,tsx}", "db/demo/**/*.ts"],
    ignores: ["lib/runtime/context.ts"],
    rules: { "no-restricted-syntax": ["error", ...NO_CLOCK] },
  },
  // The only pictures are data URLs and the retailer's logo, which Next's optimiser has nothing to add to.
  { rules: { "@next/next/no-img-element": "off" } },
  { files: ["tests/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },

  imports(["app/**"], [...EVERYWHERE, NO_QUERIES, forbid("^@/lib/cli/", "Pages do not call commands.")]),
  imports(["components/**"], [...EVERYWHERE, NO_QUERIES, forbid("^@/lib/cli/", "Pages do not call commands.")]),
  imports(["lib/**", "messages/**", "db/**"], [...EVERYWHERE, NO_INTERFACE], ["lib/cli/**", "lib/web/**"]),
  imports(["lib/cli/**"], [...EVERYWHERE, forbid("^@/(app|components|lib/web)/", "Commands call use cases.")]),
  imports(
    ["db/**"],
    [
      ...EVERYWHERE,
      NO_INTERFACE,
      forbid("^@/lib/(?!terms/|i18n/|use-case/context$)", "The database does not call use cases.", {
        allowTypeImports: true,
      }),
    ],
    ["db/demo/**"],
  ),
  imports(
    ["lib/files/**"],
    [
      ...EVERYWHERE,
      NO_IO,
      forbid(
        "^@/(?!lib/(files|terms|i18n)/|lib/use-case/(fields|parse-input|group-by)$|messages/)",
        "Readers and writers of files are pure: no database and no use cases.",
      ),
    ],
  ),
  imports(
    ["lib/terms/**"],
    [...EVERYWHERE, NO_IO, forbid("^@/(?!lib/terms/)", "The supply terms know no database, clock, language or I/O.")],
  ),
);
