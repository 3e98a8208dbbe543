import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { commonMessages } from "@/lib/i18n/messages/common";
import { currentBrand } from "@/lib/web/brand";
import { currentLocale } from "@/lib/web/locale";
import { ButtonRow } from "./button";
import { Link } from "./link";

interface PageHeaderProps {
  /** The page's heading, and its title in the browser. */
  title: string;
  description?: ReactNode;
  /** The pages above this one, outermost first. */
  breadcrumb?: readonly { label: string; href: string }[];
  badge?: ReactNode;
  actions?: ReactNode;
}

export async function PageHeader({
  title,
  description,
  breadcrumb,
  badge,
  actions,
}: PageHeaderProps): Promise<ReactNode> {
  const [locale, brand] = await Promise.all([currentLocale(), currentBrand()]);
  return (
    <div>
      <title>{`${title} | ${brand.name}`}</title>
      {breadcrumb && (
        <nav aria-label={commonMessages[locale].breadcrumb} className="mb-1.5 print:hidden">
          <ol className="flex flex-wrap gap-x-1 text-[0.8125rem]">
            {breadcrumb.map(({ label, href }) => (
              <li key={href} className="flex min-h-6 items-center gap-1">
                <Link href={href}>{label}</Link>
                <ChevronRight aria-hidden className="size-3.5 text-muted" />
              </li>
            ))}
          </ol>
        </nav>
      )}
      <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-3">
        <div className="min-w-0 flex-1 basis-72">
          <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
            <h1 className="min-w-0 text-xl leading-normal font-bold text-navy sm:text-2xl">{title}</h1>
            {badge}
          </div>
          {description && <div className="mt-1 max-w-4xl text-sm leading-relaxed text-muted">{description}</div>}
        </div>
        {actions && <ButtonRow>{actions}</ButtonRow>}
      </div>
    </div>
  );
}
