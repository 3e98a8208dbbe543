import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { LaunchOptions } from "@playwright/test";
import { appPath, dependencyPath } from "../../db/app-root";

const NAMES = ["chromium", "google-chrome", "google-chrome-stable", "chromium-browser"];
const ON_MAC = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";
const ARGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

/** A machine with no browser may have no fonts either, and Chromium lays out no text without one. */
function provideFonts(): void {
  const folder = appPath("node_modules/.cache/fontconfig");
  const fonts = path.dirname(dependencyPath("@expo-google-fonts/noto-sans-jp/400Regular/NotoSansJP_400Regular.ttf"));
  mkdirSync(folder, { recursive: true });
  const config = `<fontconfig><dir>${fonts}</dir><cachedir>${folder}</cachedir></fontconfig>`;
  writeFileSync(path.join(folder, "fonts.conf"), config);
  process.env.FONTCONFIG_PATH = folder;
}

async function unpackBundledBrowser(): Promise<string> {
  if (!process.env.FONTCONFIG_PATH) provideFonts();
  // The package unpacks its own copy of the libraries that it needs, such as NSS, only where it sees this.
  process.env.AWS_EXECUTION_ENV = "AWS_Lambda_nodejs20.x";
  // It unpacks under fixed names in the temporary folder, where another user's copy would be closed to us.
  const usual = tmpdir();
  process.env.TMPDIR = appPath("node_modules/.cache/chromium");
  mkdirSync(process.env.TMPDIR, { recursive: true });
  try {
    const { default: chromium } = await import("@sparticuz/chromium");
    return await chromium.executablePath();
  } finally {
    process.env.TMPDIR = usual;
  }
}

/** A Chromium on the PATH, else the one that comes as an npm package. Nothing is downloaded. */
export async function findBrowser(): Promise<LaunchOptions> {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const candidates = [...NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name))), ON_MAC];
  const executablePath = candidates.find((file) => existsSync(file)) ?? (await unpackBundledBrowser());
  // With no UTF-8 locale, Chromium drops a download's Japanese name.
  return { executablePath, args: ARGS, env: { ...process.env, LC_ALL: "C.UTF-8" } };
}
