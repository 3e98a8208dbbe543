import { cache } from "react";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { loadBrand, type Brand } from "@/lib/platform/settings/load-brand";
import { currentVisit } from "./visit";

export const currentBrand = cache(async (): Promise<Brand> => {
  const brand = await loadBrand((await currentVisit()).db);
  return { ...brand, name: brand.name || layoutMessages.ja.product };
});
