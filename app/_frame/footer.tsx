import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { termsDocumentMessages } from "@/lib/i18n/messages/terms-documents";
import { currentBrand } from "@/lib/web/brand";
import { currentLocale } from "@/lib/web/locale";

export async function Footer(): Promise<ReactNode> {
  const [locale, { name, phone, email }] = await Promise.all([currentLocale(), currentBrand()]);
  return (
    <footer className="border-t border-line bg-white text-[0.8125rem] text-muted print:hidden">
      <div className="mx-auto flex max-w-6xl flex-wrap justify-between gap-x-8 gap-y-1 px-4 py-5 sm:px-6">
        <p className="flex flex-wrap gap-x-4">
          <span className="font-medium">{name}</span>
          <Link href="/terms">{termsDocumentMessages[locale].title}</Link>
        </p>
        {(phone || email) && (
          <p className="flex flex-wrap gap-x-3">
            {layoutMessages[locale].contact}
            {phone && <span>{phone}</span>}
            {email && (
              <a href={`mailto:${email}`} className="link">
                {email}
              </a>
            )}
          </p>
        )}
      </div>
    </footer>
  );
}
