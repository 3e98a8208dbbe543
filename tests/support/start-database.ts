import type { TestProject } from "vitest/node";
import { ensureDatabase } from "@/db/databases";
import { migrate } from "@/db/migrate";
import { startScratchServer } from "./scratch-server";

declare module "vitest" {
  interface ProvidedContext {
    serverUrl: string;
    template: string;
  }
}

export default async function startDatabase(project: TestProject): Promise<() => Promise<void>> {
  const server = await startScratchServer();
  try {
    await ensureDatabase(server.url, "migrated", migrate);
  } catch (error) {
    await server.remove();
    throw error;
  }
  project.provide("serverUrl", server.url);
  project.provide("template", "migrated");
  return server.remove;
}
