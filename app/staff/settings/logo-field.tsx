"use client";

import { useState, type ChangeEvent, type ReactNode } from "react";
import { FieldFrame, useField } from "@/components/ui/field-frame";
import { useLocale } from "@/components/ui/locale";
import { settingsMessages } from "@/lib/i18n/messages/settings";
import { MOST_LOGO_KILOBYTES } from "@/lib/platform/settings/logo-limit";

/** Sends the chosen file as base64 text, so that the logo is an ordinary form field. */
export function LogoField(): ReactNode {
  const words = settingsMessages[useLocale()];
  const field = useField({ name: "logo", label: words.logoFile, hint: words.logoHint(MOST_LOGO_KILOBYTES) });
  const [encoded, setEncoded] = useState("");

  function onChange(event: ChangeEvent<HTMLInputElement>): void {
    const file = event.currentTarget.files?.[0];
    setEncoded("");
    if (!file) return;
    const reader = new FileReader();
    reader.onload = () => setEncoded(String(reader.result).replace(/^.*,/, ""));
    // One byte over the limit is enough for the server to say that it is too large.
    reader.readAsDataURL(file.slice(0, MOST_LOGO_KILOBYTES * 1024 + 1));
  }

  return (
    <FieldFrame field={field}>
      <input
        type="file"
        accept="image/png,image/jpeg"
        id={field.id}
        onChange={onChange}
        aria-invalid={Boolean(field.error)}
        aria-describedby={field.describedBy}
        className="block w-full text-sm file:mr-4 file:rounded-6 file:border file:border-solid-gray-420 file:bg-white file:px-4 file:py-2 file:font-bold file:text-key-900"
      />
      <input type="hidden" name={field.name} value={encoded} />
    </FieldFrame>
  );
}
