import { defineConfig } from "vitest/config";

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
        test: { ...shared, name: "pure", include: ["tests/**/*.test.{ts,tsx}"], exclude: ["tests/use-cases/**"] },
      },
      {
        extends: true,
        test: {
          ...shared,
          name: "database",
          include: ["tests/use-cases/**/*.test.{ts,tsx}"],
          globalSetup: "tests/support/start-database.ts",
        },
      },
    ],
  },
});
