import { Eye } from "lucide-react";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui";
import { classes } from "@/components/ui/classes";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { currentBrand } from "@/lib/web/brand";
import { currentFlash } from "@/lib/web/flash";
import { currentLocale } from "@/lib/web/locale";
import { currentVisit } from "@/lib/web/visit";
import { stopViewingAction } from "../actions";
import { Flash } from "./flash";

/** What comes before the header: the skip link, and what the reader must know about this visit. */
export async function Banners(): Promise<ReactNode> {
  const [locale, brand, { signedIn }] = await Promise.all([currentLocale(), currentBrand(), currentVisit()]);
  const words = layoutMessages[locale];
  return (
    <>
      <a
        href="#main"
        className="fixed -top-20 left-2 z-50 rounded-6 bg-white px-4 py-2 font-bold text-key-900 focus:top-2"
      >
        {words.skipToContent}
      </a>
      {brand.isDemo && (
        <p className="bg-navy px-4 py-1.5 text-center text-xs leading-normal text-white">
          <strong className="mr-2 rounded-4 bg-yellow-300 px-1.5 py-px text-ink">{words.demo}</strong>
          {words.demoNotice}
        </p>
      )}
      {signedIn?.session.viewedCustomerId && (
        <div className="flex flex-wrap items-center justify-center gap-x-4 gap-y-1 bg-yellow-100 px-4 py-2 text-sm">
          <p className="flex gap-2">
            <Eye aria-hidden className="mt-0.5 size-4 shrink-0" />
            {words.viewingAs(signedIn.customerName ?? "")}
          </p>
          <ActionButton small action={stopViewingAction}>
            {words.stopViewing}
          </ActionButton>
        </div>
      )}
    </>
  );
}

export async function Main({ className, children }: { className: string; children: ReactNode }): Promise<ReactNode> {
  return (
    <main
      id="main"
      tabIndex={-1}
      className={classes("w-full min-w-0 flex-1 space-y-5 px-4 pt-5 pb-12 sm:px-6 sm:pt-7", className)}
    >
      <Flash message={await currentFlash()} />
      {children}
    </main>
  );
}

export async function Footer(): Promise<ReactNode> {
  const [locale, { name, phone, email }] = await Promise.all([currentLocale(), currentBrand()]);
  return (
    <footer className="border-t border-line bg-white text-[0.8125rem] text-muted print:hidden">
      <div className="mx-auto flex max-w-6xl flex-wrap justify-between gap-x-8 gap-y-1 px-4 py-5 sm:px-6">
        <p className="font-medium">{name}</p>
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
