import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import { parseSettings } from "@/lib/platform/runtime/settings";
import { IMPORTERS } from "@/lib/wiring/importers";
import { readSurface } from "./surface";
import released from "./version-1.json";

const today = await readSurface();

describe("what version 1 offered", () => {
  it.each(["commands", "routes", "importKinds"])("still has its %s", (name) => {
    expect(released[name].length).toBeGreaterThan(10);
    expect(released[name].filter((each) => !today[name].includes(each))).toEqual([]);
  });

  it("has its migrations unedited, and first", () => {
    expect(today.migrations.slice(0, released.migrations.length)).toEqual(released.migrations);
  });

  it("reads its settings", () => {
    const environment = {
      PORT: "81",
      HOST: "0.0.0.0",
      DATA_DIR: "/data",
      DATABASE_URL: "postgres://db/denki",
      SMTP_URL: "smtp://mail:587",
      MAIL_FROM: "bills@example.com",
      PUBLIC_URL: "https://portal.example.com",
      TODAY: "2025-07-01",
      LOG_LEVEL: "warn",
    };
    expect(parseSettings(environment)).toMatchObject({
      port: 81,
      host: "0.0.0.0",
      dataDir: "/data",
      databaseUrl: "postgres://db/denki",
      mailServer: { host: "mail", port: 587 },
      mailFrom: "bills@example.com",
      publicUrl: "https://portal.example.com",
      today: "2025-07-01",
      logLevel: "warn",
    });
  });

  it.each(released.templates)("takes every heading of its $kind file", ({ kind, text }) => {
    const { template } = IMPORTERS.find((importer) => importer.kind === kind)!;
    const accepted = Object.values(template!).flatMap(({ heading, aliases = [] }) => [
      heading.ja,
      heading.en,
      ...aliases,
    ]);
    const [headings] = parse(text, { bom: true });
    expect(headings!.filter((heading) => !accepted.includes(heading))).toEqual([]);
  });
});
