import type { ReactNode } from "react";
import { Alert, AutoRefresh, Progress } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { billRunMessages } from "@/lib/i18n/messages/bill-runs";
import type { RunProgress } from "@/lib/money/billing/view-runs";

export function RunStatus({ run, locale }: { run: RunProgress; locale: Locale }): ReactNode {
  const words = billRunMessages[locale];
  if (run.waiting > 0) {
    return (
      <>
        <Progress
          label={run.mode === "draft" ? words.drafting : words.issuing}
          done={run.total - run.waiting}
          total={run.total}
        />
        <AutoRefresh />
      </>
    );
  }
  return (
    <>
      {run.issued > 0 && <Alert tone="success">{words.issuedNow(run.issued)}</Alert>}
      {run.failed > 0 && <Alert tone="danger">{words.runFailed(run.failed)}</Alert>}
    </>
  );
}
