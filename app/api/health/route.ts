import { checkHealth } from "@/lib/runtime/check-health";
import { createContext } from "@/lib/runtime/context";
import { ANONYMOUS } from "@/lib/use-case/context";

export const dynamic = "force-dynamic";

export async function GET(): Promise<Response> {
  const health = await checkHealth(createContext(ANONYMOUS));
  return Response.json(health, {
    status: health.status === "ok" ? 200 : 503,
    headers: { "cache-control": "no-store" },
  });
}
