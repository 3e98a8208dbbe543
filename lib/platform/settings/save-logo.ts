import { retailer } from "@/db/schema/retailer";
import { MOST_PIXELS_A_SIDE, readPicture } from "@/lib/formats/files/picture";
import { settingsMessages } from "@/lib/i18n/messages/settings";
import { Refusal } from "@/lib/i18n/refusal";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { MOST_LOGO_KILOBYTES } from "./logo-limit";

const words = settingsMessages.text;

/** `logo` is the file as base64. */
export async function saveLogo(outer: Context, input: { logo?: unknown }): Promise<void> {
  requireStaff(outer, "administrator");
  const logo = Buffer.from(typeof input.logo === "string" ? input.logo : "", "base64");
  const tooLarge = new Refusal(
    words((t) => t.logoTooLarge(MOST_LOGO_KILOBYTES, MOST_PIXELS_A_SIDE)),
    "logo",
  );
  if (logo.length > MOST_LOGO_KILOBYTES * 1024) throw tooLarge;
  const picture = readPicture(logo);
  if (!picture)
    throw new Refusal(
      words((t) => t.notPicture),
      "logo",
    );
  if (Math.max(picture.width, picture.height) > MOST_PIXELS_A_SIDE) throw tooLarge;
  await inTransaction(outer, async (context) => {
    await context.db.update(retailer).set({ logo, logoType: picture.type });
    await recordAudit(context, { action: "settings.logo", summary: words((t) => t.auditChanged(t.logo)) });
  });
}

export async function removeLogo(outer: Context): Promise<void> {
  requireStaff(outer, "administrator");
  await inTransaction(outer, async (context) => {
    await context.db.update(retailer).set({ logo: null, logoType: null });
    await recordAudit(context, { action: "settings.logo", summary: words((t) => t.auditLogoRemoved) });
  });
}
