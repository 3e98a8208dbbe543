import fc from "fast-check";
import { expect, test } from "vitest";
import { describeDevice } from "@/lib/platform/accounts/describe-device";
import { contentDisposition } from "@/lib/web/content-disposition";
import { valuesOf } from "@/lib/web/form-state";
import { localPath, withQuery } from "@/lib/web/query";

const SEED = { seed: 20_260_401, numRuns: 1000 };
const ORIGIN = "https://portal.example.com";

test("a path that a visitor names never leads off the site", () => {
  const hostile = [
    "//evil.example",
    "/\\evil.example",
    "/\t/evil.example",
    "https://evil.example",
    "javascript:alert(1)",
    "/.//evil.example",
    "/a/..//evil.example",
    ["/"],
  ];
  expect(hostile.map(localPath).filter(Boolean)).toEqual([]);
  expect(localPath("/bills?from=2026-01&q=%E5%B7%A5")).toBe("/bills?from=2026-01&q=%E5%B7%A5");

  const pieces = fc.array(fc.constantFrom("/", "\\", ".", "..", "%2e", "\n", " ", "@", ":", "?", "evil.example"));
  fc.assert(
    fc.property(pieces, (parts) => {
      const url = new URL(localPath(`/${parts.join("")}`) ?? "/", ORIGIN);
      expect([url.origin, url.pathname.startsWith("//")]).toEqual([ORIGIN, false]);
    }),
    SEED,
  );
});

test("a form's fields survive the trip through a query, without blanks or the idempotency key", () => {
  const path = withQuery("/review", {
    site: ["a", "b"],
    note: "工場 & 倉庫",
    blank: "",
    off: false,
    count: 0,
    idempotencyKey: "key",
  });
  expect(valuesOf(new URL(path, ORIGIN).searchParams)).toEqual({ site: ["a", "b"], note: "工場 & 倉庫", count: "0" });
});

test("a download keeps its Japanese name, and no name can add to the header", () => {
  expect(contentDisposition("請求書 (4月).pdf")).toBe(
    `attachment; filename="_ (4_).pdf"; filename*=UTF-8''%E8%AB%8B%E6%B1%82%E6%9B%B8%20%284%E6%9C%88%29.pdf`,
  );
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: "binary-ascii" })), (name) => {
      expect(contentDisposition(name)).toMatch(
        /^attachment; filename="[^"\\/;\p{Cc}]*"; filename\*=UTF-8''[\w%.!~-]*$/u,
      );
    }),
    SEED,
  );
});

test.each([
  ["Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0 Safari/537.36 Edg/140.0", "Edge / Windows"],
  ["Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) Version/18.0 Mobile Safari/604.1", "Safari / iPhone"],
  ["Mozilla/5.0 (Linux; Android 15) Chrome/140.0 Mobile Safari/537.36", "Chrome / Android"],
  ["curl/8.5", ""],
])("names the device of %s", (userAgent, name) => {
  expect(describeDevice(userAgent)).toBe(name);
});
