import { defineConfig } from "vitest/config";

/** These need no database server. */
const PURE = "tests/{terms,formats,db,web,wrong-user,layers}/**/*.test.ts";

const shared = {
  testTimeout: 60_000,
  hookTimeout: 120_000,
  env: { LOG_LEVEL: "silent" },
  // Loading the sources afresh for each file takes nearly as long as the tests do.
  isolate: false,
  setupFiles: "tests/support/reset-after-file.ts",
};

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    maxWorkers: 2,
    projects: [
      {
        extends: true,
        test: { ...shared, name: "pure", include: [PURE] },
      },
      {
        extends: true,
        test: {
          ...shared,
          name: "database",
          include: ["tests/**/*.test.ts"],
          exclude: [PURE],
          globalSetup: "tests/support/start-database.ts",
        },
      },
    ],
  },
});
