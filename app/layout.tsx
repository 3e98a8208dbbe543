import "./globals.css";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LocaleProvider } from "@/components/ui/locale";
import { currentLocale } from "@/lib/web/locale";
import { WebFont } from "./_frame/web-font";

// Each page's title comes from its `PageHeader`.
export const metadata: Metadata = { robots: { index: false }, formatDetection: { telephone: false } };
export const dynamic = "force-dynamic";

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const locale = await currentLocale();
  return (
    <html lang={locale}>
      <body className="flex min-h-dvh flex-col">
        <LocaleProvider locale={locale}>{children}</LocaleProvider>
        <WebFont />
      </body>
    </html>
  );
}
