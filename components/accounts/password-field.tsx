"use client";

import { Eye, EyeOff } from "lucide-react";
import { useState, type ReactNode } from "react";
import { FieldFrame, useField, type FieldProps } from "@/components/ui/field-frame";
import { useLocale } from "@/components/ui/locale";
import { signInMessages } from "@/lib/i18n/messages/sign-in";

export function PasswordField({ isNew, ...props }: FieldProps & { isNew?: boolean }): ReactNode {
  const words = signInMessages[useLocale()];
  const field = useField(props);
  const [isShown, setShown] = useState(false);
  const Icon = isShown ? EyeOff : Eye;
  return (
    <FieldFrame field={field}>
      <div className="relative w-md max-w-full">
        <input
          id={field.id}
          name={field.name}
          type={isShown ? "text" : "password"}
          autoComplete={isNew ? "new-password" : "current-password"}
          autoCapitalize="none"
          spellCheck={false}
          aria-required
          aria-invalid={Boolean(field.error)}
          aria-describedby={field.describedBy}
          className="control w-full pr-11"
        />
        <button
          type="button"
          aria-pressed={isShown}
          onClick={() => setShown(!isShown)}
          className="absolute inset-y-0 right-0 grid w-11 place-items-center rounded-6 text-muted hover:text-ink"
        >
          <Icon aria-hidden className="size-5" />
          <span className="sr-only">{words.showPassword}</span>
        </button>
      </div>
    </FieldFrame>
  );
}
