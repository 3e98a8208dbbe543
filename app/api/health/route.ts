import { checkHealth } from "@/lib/platform/runtime/check-health";
import { createContext } from "@/lib/platform/runtime/context";
import { ANONYMOUS } from "@/lib/platform/use-case/context";
import { WIRING } from "@/lib/wiring";

export const dynamic = "force-dynamic";

export async function GET(): Promise<Response> {
  const health = await checkHealth(createContext(ANONYMOUS, WIRING));
  return Response.json(health, {
    status: health.status === "ok" ? 200 : 503,
    headers: { "cache-control": "no-store" },
  });
}
