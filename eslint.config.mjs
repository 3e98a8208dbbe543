import path from "node:path";
import next from "eslint-config-next/core-web-vitals";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

const ROOT = import.meta.dirname;

/** From the top. At run time a layer may import only from those after it; types may come from anywhere. */
const LAYERS = [
  ["app"],
  ["components"],
  ["lib/web", "lib/cli"],
  ["lib/wiring"],
  ["lib/service"],
  ["lib/money"],
  ["lib/supply"],
  ["lib/platform"],
  ["lib/formats"],
  ["db"],
  ["lib/i18n"],
  ["lib/terms"],
];

const FOLDERS = LAYERS.flat();
const folderOf = (file) => FOLDERS.find((folder) => `${path.relative(ROOT, file)}/`.startsWith(`${folder}/`));
const depthOf = (folder) => LAYERS.findIndex((layer) => layer.includes(folder));
const isType = (node) => (node.importKind ?? node.exportKind) === "type";

/** A rule of our own, since the stock ones either miss `import()` and relative paths or refuse types too. */
const downwardImports = {
  create(context) {
    const from = folderOf(context.filename);
    function check(node) {
      const name = node.source?.value;
      if (!/^(@\/|\.)/.test(name) || isType(node) || (node.specifiers?.length && node.specifiers.every(isType))) return;
      const to = folderOf(path.resolve(path.dirname(context.filename), name.replace(/^@/, ROOT)));
      if (!from) context.report({ node, message: "This file is in none of the layers." });
      else if (to !== from && depthOf(to) <= depthOf(from))
        context.report({ node, message: `${from} may import only from the layers below it, not from ${to ?? name}.` });
    }
    return { "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration": check };
  },
};

const forbid = (files, regex, message, more) => ({
  files,
  rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns: [{ regex, message, ...more }] }] },
});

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
    files: ["{app,components,db,lib}/**/*.{ts,tsx}"],
    languageOptions: { parserOptions: { project: "tsconfig.json", tsconfigRootDir: ROOT } },
    plugins: { layers: { rules: { "downward-imports": downwardImports } } },
    rules: {
      "layers/downward-imports": "error",
      // A query runs only when it is awaited, so a lock or a write without `await` would silently do nothing.
      "@typescript-eslint/no-floating-promises": ["error", { checkThenables: true }],
      "@typescript-eslint/no-misused-promises": "error",
      "@typescript-eslint/await-thenable": "error",
      "@typescript-eslint/return-await": ["error", "error-handling-correctness-only"],
      "no-console": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["{app,lib}/**/*.{ts,tsx}"],
    ignores: ["lib/platform/runtime/context.ts"],
    rules: { "no-restricted-syntax": ["error", ...NO_CLOCK] },
  },
  // The only pictures are data URLs and the retailer's logo, which Next's optimiser has nothing to add to.
  { rules: { "@next/next/no-img-element": "off" } },
  { files: ["tests/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },

  forbid(["{app,components}/**"], "^(drizzle-orm|pg$|@/db/(?!schema/)|@/lib/cli/)", "Pages read through a use case.", {
    allowTypeImports: true,
  }),
  forbid(["db/**", "lib/!(web|cli)/**"], "^next(-auth)?($|/)", "Only the web layer knows Next."),
  forbid(
    ["lib/{terms,i18n,formats/files,formats/explain}/**"],
    "^(node:)?(fs|net|https?|child_process|os)($|/)|^(pg|drizzle-orm|next|next-auth|@/db)($|/)",
    "This layer is pure: it knows no database, network or disk.",
    { allowTypeImports: true },
  ),
);
