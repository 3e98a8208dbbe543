import { expect, test } from "vitest";
import { passwordProblem } from "@/lib/platform/accounts/password-policy";

const problemOf = (password: string): string | undefined => passwordProblem(password, "misaki.sato@example.com")?.en;

test.each([
  "lantern otter meadow",
  "でんきの請求書は毎月ここで見る",
  "x7#Qm2$vLp9w",
  "839204718365920",
  "a long sentence ".repeat(4) + "ends",
])("accepts %s", (password) => {
  expect(problemOf(password)).toBeUndefined();
});

test.each([
  ["elevenchars", "at least 12"],
  ["𠮷".repeat(6), "at least 12"],
  ["q".repeat(257), "256"],
  ["1qaz2wsx3edc", "common"],
  ["Password2026!", "common"],
  ["ＰＡＳＳＷＯＲＤ１２３４", "common"],
  ["sunshinesunshine", "common"],
  ["aaaaaaaaaaaa", "common"],
  ["123456789012", "common"],
  ["lkjihgfedcba", "common"],
  ["Denki-Portal-2026", "name of this service"],
  ["misaki.sato1990", "email address"],
])("refuses %s", (password, reason) => {
  expect(problemOf(password)).toContain(reason);
});
