"use client";

import "./globals.css";
import type { ComponentProps, ReactNode } from "react";
import { ErrorPage } from "@/components/layout/problem-page";
import { DEFAULT_LOCALE } from "@/lib/i18n/locale";

/** Shown when even the frame cannot be made, as when the database is down. */
export default function GlobalError(props: ComponentProps<typeof ErrorPage>): ReactNode {
  return (
    <html lang={DEFAULT_LOCALE}>
      <body>
        <main className="px-4 py-12">
          <ErrorPage {...props} />
        </main>
      </body>
    </html>
  );
}
