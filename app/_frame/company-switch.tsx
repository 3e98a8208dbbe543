import { Building2, ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { ActionButton, Badge, Note } from "@/components/ui";
import { accountMessages } from "@/lib/i18n/messages/accounts";
import { companyMessages } from "@/lib/i18n/messages/companies";
import type { SignedIn } from "@/lib/platform/accounts/visit";
import { currentLocale } from "@/lib/web/locale";
import { switchCompanyAction } from "../actions";
import { Dropdown } from "./dropdown";

/** For a person with several companies. It has a row of its own, so that a phone too always says which one this is. */
export async function CompanySwitch({ signedIn }: { signedIn: SignedIn }): Promise<ReactNode> {
  const locale = await currentLocale();
  const words = companyMessages[locale];
  return (
    <div className="mx-auto flex max-w-6xl px-2 sm:px-4">
      <Dropdown
        key={signedIn.user.id}
        className="relative min-w-0"
        summary={
          <>
            <Building2 aria-hidden className="size-4 shrink-0 text-muted" />
            <span className="truncate font-bold">{signedIn.customerName}</span>
            <span className="shrink-0 text-key-900 underline underline-offset-3">{words.switch}</span>
            <ChevronDown aria-hidden className="size-4 shrink-0 text-muted" />
          </>
        }
      >
        <ul className="absolute z-30 mt-1 max-h-96 w-88 max-w-[calc(100vw-1rem)] divide-y divide-line overflow-y-auto rounded-8 border border-line bg-white px-3 shadow-lg">
          {signedIn.companies.map(({ user, name }) => (
            <li key={user.id} className="flex flex-wrap items-center justify-between gap-2 py-2.5 text-sm font-medium">
              <div className="min-w-0 flex-1 basis-40">
                {name}
                <Note>{accountMessages[locale].roles[user.role]}</Note>
              </div>
              {user.id === signedIn.user.id ? (
                <Badge tone="info">{words.current}</Badge>
              ) : (
                <ActionButton small action={switchCompanyAction} hidden={{ userId: user.id }}>
                  {words.open}
                  <span className="sr-only"> {name}</span>
                </ActionButton>
              )}
            </li>
          ))}
        </ul>
      </Dropdown>
    </div>
  );
}
