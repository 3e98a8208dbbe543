import { ChevronDown, CircleUserRound, Eye, Globe, Zap } from "lucide-react";
import type { ReactNode } from "react";
import { ActionButton, Link } from "@/components/ui";
import { accountMessages } from "@/lib/i18n/messages/accounts";
import { connectionMessages } from "@/lib/i18n/messages/connections";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { managesColleagues } from "@/lib/platform/accounts/user-rights";
import { actorOf, type SignedIn } from "@/lib/platform/accounts/visit";
import { currentBrand } from "@/lib/web/brand";
import { currentLocale } from "@/lib/web/locale";
import { currentVisit } from "@/lib/web/visit";
import { chooseLanguageAction, signOutAction, stopViewingAction } from "../actions";
import { Dropdown } from "./dropdown";

export async function BrandLink({ href, tagline }: { href: string; tagline: string }): Promise<ReactNode> {
  const { name, logoVersion } = await currentBrand();
  return (
    <Link href={href} className="mr-auto flex min-w-0 items-center gap-2.5 rounded-6">
      {logoVersion ? (
        <img src={`/logo?v=${logoVersion}`} alt="" className="h-9 w-auto max-w-20 object-contain sm:max-w-40" />
      ) : (
        <span className="grid size-9 shrink-0 place-items-center rounded-8 bg-key-900">
          <Zap aria-hidden className="size-5 fill-white text-white" strokeWidth={1} />
        </span>
      )}
      <span className="min-w-0 leading-tight">
        <span className="block truncate text-sm font-bold text-navy sm:text-base sm:leading-tight">{name}</span>
        <span className="block truncate text-xs text-muted">{tagline}</span>
      </span>
    </Link>
  );
}

export async function LanguageSwitch(): Promise<ReactNode> {
  const locale = await currentLocale();
  const other = locale === "ja" ? "en" : "ja";
  return (
    <form action={chooseLanguageAction} className="shrink-0">
      <button
        name="locale"
        value={other}
        lang={other}
        className="flex min-h-10 items-center gap-1.5 rounded-6 px-2 text-sm hover:bg-canvas"
      >
        <Globe aria-hidden className="size-4 text-muted max-sm:hidden" />
        {layoutMessages[locale].otherLanguage}
      </button>
    </form>
  );
}

const MENU_ITEM = "block w-full rounded-6 px-3 py-2 text-left text-sm hover:bg-key-50";

export async function UserMenu({ signedIn: { user, customerName } }: { signedIn: SignedIn }): Promise<ReactNode> {
  const locale = await currentLocale();
  const words = layoutMessages[locale];
  return (
    <Dropdown
      className="relative shrink-0"
      summary={
        <>
          <CircleUserRound aria-hidden className="size-5 text-muted" />
          <span className="sr-only">{words.userMenu}</span>
          <span className="max-w-48 truncate max-md:hidden">{user.name}</span>
          <ChevronDown aria-hidden className="size-4 text-muted max-md:hidden" />
        </>
      }
    >
      <div className="absolute right-0 z-30 mt-1 w-64 rounded-8 border border-line bg-white p-1.5 shadow-lg">
        <div className="mb-1.5 border-b border-line px-3 pt-1.5 pb-2.5 text-[0.8125rem] leading-normal text-muted">
          <p className="text-sm font-bold text-ink">{user.name}</p>
          <p>{user.email}</p>
          {user.customerId && <p>{customerName}</p>}
          <p>{accountMessages[locale].roles[user.role]}</p>
        </div>
        <Link href="/account" className={MENU_ITEM}>
          {words.account}
        </Link>
        {managesColleagues(actorOf(user)) && (
          <Link href="/account/colleagues" className={MENU_ITEM}>
            {words.colleagues}
          </Link>
        )}
        {user.customerId && user.role === "administrator" && (
          <Link href="/account/connections" className={MENU_ITEM}>
            {connectionMessages[locale].title}
          </Link>
        )}
        <form action={signOutAction}>
          <button className={MENU_ITEM}>{words.signOut}</button>
        </form>
      </div>
    </Dropdown>
  );
}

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
