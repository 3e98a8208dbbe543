"use client";

import { type ReactNode, useEffect, useRef } from "react";
import { formMessages } from "@/lib/i18n/messages/forms";
import type { FormState } from "@/lib/web/form-state";
import { Alert } from "./alert";
import { CheckboxField } from "./fields";
import { useLocale } from "./locale";

/** What is unusual about a form that came back, and the box that lets it through. */
export function Questions({ messages, answers }: NonNullable<FormState["questions"]>): ReactNode {
  const words = formMessages[useLocale()];
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => frame.current?.focus(), [messages]);
  return (
    <div ref={frame} role="alert" tabIndex={-1} className="w-full scroll-my-6">
      <Alert tone="warning" title={words.pleaseCheck}>
        <ul className="mb-2 list-disc space-y-1 pl-5">
          {messages.map((message, index) => (
            <li key={index}>{message}</li>
          ))}
        </ul>
        <CheckboxField key={answers} name="formAnswers" value={answers} label={words.isSure} />
      </Alert>
    </div>
  );
}
