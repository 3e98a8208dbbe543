"use client";

import { usePathname, useSearchParams } from "next/navigation";
import { Fragment, type ReactNode } from "react";
import { commonMessages } from "@/lib/i18n/messages/common";
import { ButtonLink } from "./button";
import { useLocale } from "./locale";

interface PaginationProps {
  page: number;
  pageSize: number;
  total: number;
  /** The query parameter that holds the page number. The rest of the query is kept. */
  parameter?: string;
}

export function Pagination({ page, pageSize, total, parameter = "page" }: PaginationProps): ReactNode {
  const words = commonMessages[useLocale()];
  const pathname = usePathname();
  const query = useSearchParams();
  if (total === 0) return null;

  const lastPage = Math.ceil(total / pageSize);
  const shown = [...new Set([1, page - 1, page, page + 1, lastPage])].filter((each) => each >= 1 && each <= lastPage);
  const hrefOf = (target: number): string => {
    const changed = new URLSearchParams(query);
    changed.set(parameter, String(target));
    return `${pathname}?${changed}`;
  };
  return (
    <div className="flex flex-wrap items-center justify-between gap-2 text-sm text-muted print:hidden">
      <p>{words.shownOfTotal(Math.min((page - 1) * pageSize + 1, total), Math.min(page * pageSize, total), total)}</p>
      {(lastPage > 1 || page > 1) && (
        <nav aria-label={words.pages} className="flex flex-wrap items-center gap-1">
          {page > 1 && (
            <ButtonLink small variant="quiet" rel="prev" href={hrefOf(Math.min(page - 1, lastPage))}>
              {words.previousPage}
            </ButtonLink>
          )}
          {shown.map((each) => (
            <Fragment key={each}>
              {each > 1 && !shown.includes(each - 1) && <span aria-hidden>…</span>}
              <ButtonLink
                small
                variant={each === page ? "primary" : "secondary"}
                href={hrefOf(each)}
                aria-label={words.pageNumber(each)}
                aria-current={each === page ? "page" : undefined}
              >
                {each}
              </ButtonLink>
            </Fragment>
          ))}
          {page < lastPage && (
            <ButtonLink small variant="quiet" rel="next" href={hrefOf(page + 1)}>
              {words.nextPage}
            </ButtonLink>
          )}
        </nav>
      )}
    </div>
  );
}
