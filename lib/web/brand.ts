import { cache } from "react";
import { loadBrand, type Brand } from "@/lib/settings/load-brand";
import { layoutMessages } from "@/messages/layout";
import { currentVisit } from "./visit";

export const currentBrand = cache(async (): Promise<Brand> => {
  const brand = await loadBrand((await currentVisit()).db);
  return { ...brand, name: brand.name || layoutMessages.ja.product };
});
