"use client";

import { Search } from "lucide-react";
import { usePathname, useRouter, useSearchParams } from "next/navigation";
import { Fragment, useTransition, type ReactNode, type SubmitEvent } from "react";
import { commonMessages } from "@/lib/i18n/messages/common";
import { valuesOf } from "@/lib/web/form-state";
import { withQuery } from "@/lib/web/query";
import { ButtonLink, ButtonRow } from "./button";
import { FormContext } from "./form-context";
import { HiddenFields, type HiddenValues } from "./hidden-fields";
import { useLocale } from "./locale";
import { SubmitButton } from "./submit-button";

interface FilterFormProps {
  /** The button's label, for a form that picks what to show and has nothing to clear. */
  submit?: string;
  /** Parts of the query to keep, such as the current tab. */
  hidden?: HiddenValues;
  children: ReactNode;
}

/** A form that puts its fields in the page's query, and fills them from it. */
export function FilterForm({ submit, hidden = {}, children }: FilterFormProps): ReactNode {
  const words = commonMessages[useLocale()];
  const router = useRouter();
  const pathname = usePathname();
  const query = useSearchParams();
  const [pending, startSearch] = useTransition();
  const isFiltered = [...query].some(([name, value]) => value && name !== "page" && !(name in hidden));

  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const href = withQuery(pathname, valuesOf(new FormData(event.currentTarget)));
    startSearch(() => router.push(href, { scroll: false }));
  }

  return (
    <form
      onSubmit={onSubmit}
      className="flex flex-wrap items-end gap-3 rounded-8 border border-line bg-white p-4 print:hidden"
    >
      <FormContext value={{ values: valuesOf(query), problems: [], pending, isFilter: true }}>
        <HiddenFields values={hidden} />
        <Fragment key={query.toString()}>{children}</Fragment>
        <ButtonRow>
          <SubmitButton variant="secondary">
            {!submit && !pending && <Search aria-hidden />}
            {submit ?? words.search}
          </SubmitButton>
          {!submit && isFiltered && (
            <ButtonLink variant="quiet" href={withQuery(pathname, hidden)}>
              {words.clearSearch}
            </ButtonLink>
          )}
        </ButtonRow>
      </FormContext>
    </form>
  );
}
