"use client";

import { FileQuestion, Lock, TriangleAlert, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button, ButtonLink, ButtonRow } from "@/components/ui/button";
import { useLocale } from "@/components/ui/locale";
import { layoutMessages } from "@/lib/i18n/messages/layout";

interface ProblemPageProps {
  icon: LucideIcon;
  problem: "notFound" | "forbidden" | "failed";
  code?: string;
  onRetry?: () => void;
}

function ProblemPage({ icon: Icon, problem, code, onRetry }: ProblemPageProps): ReactNode {
  const words = layoutMessages[useLocale()];
  return (
    <div className="mx-auto flex max-w-lg flex-col items-center gap-3 py-14 text-center">
      <title>{words[problem]}</title>
      <Icon aria-hidden strokeWidth={1.5} className="size-12 text-solid-gray-420" />
      <h1 className="text-xl font-bold text-navy">{words[problem]}</h1>
      <p className="text-muted">{words[`${problem}Help`]}</p>
      {code && <p className="text-sm text-muted">{words.errorCode(code)}</p>}
      <ButtonRow>
        {onRetry && <Button onClick={onRetry}>{words.tryAgain}</Button>}
        <ButtonLink variant="secondary" href="/">
          {words.toHome}
        </ButtonLink>
      </ButtonRow>
    </div>
  );
}

export function NotFoundPage(): ReactNode {
  return <ProblemPage icon={FileQuestion} problem="notFound" />;
}

export function ForbiddenPage(): ReactNode {
  return <ProblemPage icon={Lock} problem="forbidden" />;
}

export function ErrorPage({ error, retry }: { error: { digest?: string }; retry: () => void }): ReactNode {
  return <ProblemPage icon={TriangleAlert} problem="failed" code={error.digest} onRetry={retry} />;
}
