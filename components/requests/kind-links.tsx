import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Link, Note } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import type { RequestKind } from "@/lib/service/requests/kind";

export function KindLinks({
  kinds,
  base,
  locale,
}: {
  kinds: readonly RequestKind[];
  base: string;
  locale: Locale;
}): ReactNode {
  return (
    <ul className="grid grid-cols-1 gap-3 md:grid-cols-2">
      {kinds.map(({ name, title, lead }) => (
        <li key={name}>
          <Link
            href={`${base}/${name}`}
            className="flex h-full items-center gap-2 rounded-8 border border-line px-4 py-3 hover:border-key-900 hover:bg-key-50"
          >
            <span className="min-w-0 flex-1">
              <span className="font-bold text-key-900">{title[locale]}</span>
              <Note>{lead[locale]}</Note>
            </span>
            <ChevronRight aria-hidden className="size-4 shrink-0 text-key-900" />
          </Link>
        </li>
      ))}
    </ul>
  );
}
