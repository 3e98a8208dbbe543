import { Menu } from "lucide-react";
import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import type { SignedIn } from "@/lib/platform/accounts/visit";
import { currentFlash } from "@/lib/web/flash";
import { currentLocale } from "@/lib/web/locale";
import { currentVisit } from "@/lib/web/visit";
import { CompanySwitch } from "./company-switch";
import { CustomerMenu } from "./customer-menu";
import { Dropdown } from "./dropdown";
import { Flash } from "./flash";
import { Footer } from "./footer";
import { Banners, BrandLink, LanguageSwitch, UserMenu } from "./header";
import { StaffMenu } from "./staff-menu";
import { UnreadMark } from "./unread-mark";

interface FrameProps {
  signedIn: SignedIn;
  children: ReactNode;
}

const HEADER = "relative border-b border-line bg-white print:hidden";
const HEADER_ROW = "flex h-16 items-center gap-1 px-4 sm:px-6";

/** For the pages that come before signing in. */
export async function PlainFrame({ children }: { children: ReactNode }): Promise<ReactNode> {
  const words = layoutMessages[await currentLocale()];
  return (
    <>
      <header className={HEADER}>
        <Banners />
        <div className={`${HEADER_ROW} mx-auto max-w-6xl`}>
          <BrandLink href="/" tagline={words.customerPortal} />
          <LanguageSwitch />
        </div>
      </header>
      <Main className="mx-auto max-w-lg sm:pt-12">{children}</Main>
      <Footer />
    </>
  );
}

async function CustomerFrame({ signedIn, children }: FrameProps): Promise<ReactNode> {
  const words = layoutMessages[await currentLocale()];
  const hasSeveral = signedIn.companies.length > 1;
  return (
    <>
      <header className={HEADER} data-frame-user={signedIn.user.id}>
        <Banners />
        <div className={`${HEADER_ROW} mx-auto max-w-6xl`}>
          <BrandLink href="/" tagline={words.customerPortal} />
          {!hasSeveral && (
            <p className="mr-2 max-w-80 truncate border-r border-line pr-4 text-sm font-medium max-lg:hidden">
              {signedIn.customerName}
            </p>
          )}
          <LanguageSwitch />
          <UserMenu signedIn={signedIn} />
        </div>
        {hasSeveral && <CompanySwitch signedIn={signedIn} />}
        <CustomerMenu unreadMark={<UnreadMark />} />
      </header>
      <Main className="mx-auto max-w-6xl">{children}</Main>
      <Footer />
    </>
  );
}

async function StaffFrame({ signedIn, children }: FrameProps): Promise<ReactNode> {
  const menu = <StaffMenu isAdministrator={signedIn.user.role === "administrator"} />;
  const words = layoutMessages[await currentLocale()];
  return (
    <>
      <header className={HEADER}>
        <Banners />
        <div className={HEADER_ROW}>
          <Dropdown
            className="-ml-2 lg:hidden"
            summary={
              <>
                <Menu aria-hidden className="size-5" />
                <span className="sr-only">{words.menu}</span>
              </>
            }
          >
            <div className="absolute inset-x-0 top-full z-30 border-y border-line bg-white p-3 shadow-lg">{menu}</div>
          </Dropdown>
          <BrandLink href="/staff" tagline={words.backOffice} />
          <LanguageSwitch />
          <UserMenu signedIn={signedIn} />
        </div>
      </header>
      <div className="flex flex-1">
        <div className="w-56 shrink-0 border-r border-line bg-white p-3 max-lg:hidden print:hidden">{menu}</div>
        <Main className="max-w-[90rem] lg:px-8">{children}</Main>
      </div>
    </>
  );
}

/** The frame that suits the visitor. It guards nothing: a layout is not rendered again for each page. */
export async function Frame({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { actor, signedIn } = await currentVisit();
  if (!signedIn || actor.kind === "anonymous") return <PlainFrame>{children}</PlainFrame>;
  const Chosen = actor.kind === "staff" ? StaffFrame : CustomerFrame;
  return <Chosen signedIn={signedIn}>{children}</Chosen>;
}

async function Main({ className, children }: { className: string; children: ReactNode }): Promise<ReactNode> {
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
