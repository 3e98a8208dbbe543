import { afterEach, describe, expect, it, vi } from "vitest";
import type { Database } from "@/db/database";
import { createContext } from "@/lib/platform/runtime/context";
import { reportOf } from "@/lib/platform/runtime/log";
import { parseSettings } from "@/lib/platform/runtime/settings";
import { SYSTEM } from "@/lib/platform/use-case/context";
import { WIRING } from "@/lib/wiring";

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

describe("settings", () => {
  it("needs none, and takes a blank one as unset", () => {
    expect(parseSettings({ DATABASE_URL: " ", PORT: "8080" })).toMatchObject({
      port: 8080,
      host: "127.0.0.1",
      databaseUrl: undefined,
      publicUrl: "http://localhost:8080",
    });
    expect(parseSettings({ PUBLIC_URL: "https://Portal.example.com/" }).publicUrl).toBe("https://portal.example.com");
  });

  it("names every wrong one, and never repeats its value", () => {
    const wrong = {
      PORT: "70000",
      WEB_PROCESSES: "0",
      SMTP_URL: "mail:hunter2",
      PUBLIC_URL: "https://example.com/portal",
      TODAY: "2026-02-30",
    };
    expect(() => parseSettings(wrong)).toThrow(
      [
        "PORT must be a number from 1 to 65535.",
        "WEB_PROCESSES must be a number from 1 to 16.",
        "SMTP_URL must be like smtp://user:password@host:587.",
        "PUBLIC_URL must be an address with no path, such as https://portal.example.com.",
        "TODAY must be a date, such as 2026-04-01.",
      ].join("\n"),
    );
  });
});

describe("the business date", () => {
  const today = (): string => createContext(SYSTEM, WIRING, {} as Database).today;

  it.each(["UTC", "America/Los_Angeles", "Asia/Tokyo"])("turns at midnight in Japan on a machine in %s", (zone) => {
    vi.stubEnv("TZ", zone).stubEnv("TODAY", "");
    vi.useFakeTimers({ now: new Date("2026-03-31T14:59:59Z") });
    expect(today()).toBe("2026-03-31");
    vi.advanceTimersByTime(1000);
    expect(today()).toBe("2026-04-01");
  });

  it("is fixed by TODAY", () => {
    vi.stubEnv("TODAY", "2024-02-29");
    expect(today()).toBe("2024-02-29");
  });
});

it("keeps a query's values, passwords and link tokens out of the log", () => {
  const cause = Object.assign(new Error("postgres://denki:hunter2@db/x, /setup?token=abc-123"), { detail: "hunter2" });
  const report = JSON.stringify(
    reportOf(new Error("Failed query: insert\nparams: a,hunter2\nmore hunter2", { cause })),
  );
  expect(report).toContain("Failed query: insert");
  expect(report).not.toMatch(/hunter2|abc-123/);
});
