import type { ReactNode } from "react";
import { NotFoundPage } from "@/components/layout/problem-page";

export default function UnknownAddress(): ReactNode {
  return (
    <main className="px-4 py-12">
      <NotFoundPage />
    </main>
  );
}
