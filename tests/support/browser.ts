import { existsSync } from "node:fs";
import path from "node:path";
import type { LaunchOptions } from "@playwright/test";

const NAMES = ["chromium", "google-chrome", "google-chrome-stable", "chromium-browser"];
const ON_MAC = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";
const ARGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

async function unpackBundledBrowser(): Promise<string> {
  // The package unpacks its own copy of the libraries that it needs, such as NSS, only where it sees this.
  process.env.AWS_EXECUTION_ENV = "AWS_Lambda_nodejs20.x";
  const { default: chromium } = await import("@sparticuz/chromium");
  return chromium.executablePath();
}

/** A Chromium on the PATH, else the one that comes as an npm package. Nothing is downloaded. */
export async function findBrowser(): Promise<LaunchOptions> {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const candidates = [...NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name))), ON_MAC];
  return { executablePath: candidates.find((file) => existsSync(file)) ?? (await unpackBundledBrowser()), args: ARGS };
}
