import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import { currentVisit } from "@/lib/web/visit";

/** Public, since the sign-in page shows it. Its address changes with the picture, so it can be cached. */
export async function GET(): Promise<Response> {
  const { logo, logoType } = await loadRetailer((await currentVisit()).db);
  if (!logo || !logoType) return new Response(null, { status: 404 });
  return new Response(new Uint8Array(logo), {
    headers: { "Content-Type": logoType, "Cache-Control": "public, max-age=86400" },
  });
}
