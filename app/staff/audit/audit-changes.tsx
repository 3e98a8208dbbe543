import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import type { AuditChange } from "@/db/schema/audit";
import type { Locale } from "@/lib/i18n/locale";
import { auditMessages } from "@/lib/i18n/messages/audit";

const SHOWN_AT_ONCE = 4;

export function AuditChanges({ locale, changes }: { locale: Locale; changes: readonly AuditChange[] }): ReactNode {
  const words = auditMessages[locale];
  if (changes.length === 0) return null;
  const inWords = (value: AuditChange["after"]): string =>
    (typeof value === "object" ? value[locale] : value) || words.blank;
  const list = (
    <dl className="mt-1 space-y-0.5 text-[0.8125rem] leading-normal font-normal">
      {changes.map(({ label, before, after }, index) => (
        <div key={index} className="flex flex-wrap gap-x-2">
          <dt className="text-muted">{label[locale]}</dt>
          <dd className="min-w-0 wrap-anywhere">
            {before !== undefined && (
              <>
                <span className="sr-only">{words.before} </span>
                <span className="rounded-4 bg-red-50 px-1">{inWords(before)}</span>
                <ArrowRight aria-hidden className="mx-1 inline size-3.5 text-muted" />
                <span className="sr-only"> {words.after} </span>
              </>
            )}
            <span className={before === undefined ? undefined : "rounded-4 bg-green-50 px-1"}>{inWords(after)}</span>
          </dd>
        </div>
      ))}
    </dl>
  );
  if (changes.length <= SHOWN_AT_ONCE) return list;
  return (
    <details>
      <summary className="w-fit py-1 text-[0.8125rem] font-normal text-key-900">
        {words.showChanges(changes.length)}
      </summary>
      {list}
    </details>
  );
}
