import type { ReactNode } from "react";
import { Alert, Link, PageHeader } from "@/components/ui";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import type { Problem } from "@/lib/i18n/refusal";
import { currentLocale } from "@/lib/web/locale";
import { currentPath } from "@/lib/web/visit";

/** Stands in for a page whose query was refused, such as a search with an impossible date. */
export async function RefusedPage({ problems }: { problems: readonly Problem[] }): Promise<ReactNode> {
  const locale = await currentLocale();
  const words = layoutMessages[locale];
  const [path = "/", query] = (await currentPath())?.split("?") ?? [];
  return (
    <>
      <PageHeader title={words.cannotShow} />
      <Alert tone="danger">
        {problems.map(({ text }, index) => (
          <p key={index}>{text[locale]}</p>
        ))}
      </Alert>
      <p>{query ? <Link href={path}>{words.startAgain}</Link> : <Link href="/">{words.toHome}</Link>}</p>
    </>
  );
}
