import { STATUS_CODES } from "node:http";
import { z } from "zod";
import type { Locale } from "@/lib/i18n/locale";
import { connectionMessages } from "@/lib/i18n/messages/connections";
import type { Problem } from "@/lib/i18n/refusal";

export const PROBLEM_TYPE = "application/problem+json";

/** RFC 9457. */
export const problemSchema = z
  .object({
    type: z.literal("about:blank"),
    title: z.string(),
    status: z.int(),
    detail: z.string(),
    errors: z.array(z.object({ parameter: z.string().nullable(), detail: z.string() })),
  })
  .meta({ id: "Problem" });

export type ProblemStatus = keyof (typeof connectionMessages)["en"]["problems"];

export function problemResponse(
  status: ProblemStatus,
  locale: Locale,
  more: { problems?: readonly Problem[]; headers?: Record<string, string> } = {},
): Response {
  const errors = (more.problems ?? []).map(({ field, text }) => ({ parameter: field ?? null, detail: text[locale] }));
  const details = errors.map(({ parameter, detail }) => (parameter ? `${parameter}: ${detail}` : detail));
  const problem: z.input<typeof problemSchema> = {
    type: "about:blank",
    title: STATUS_CODES[status] ?? "",
    status,
    detail: details.join(" ") || connectionMessages[locale].problems[status],
    errors,
  };
  return Response.json(problem, { status, headers: { "Content-Type": PROBLEM_TYPE, ...more.headers } });
}
