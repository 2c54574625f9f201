import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

function firstOnPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export const launchOptions = {
  executablePath: process.env.CHROMIUM ?? firstOnPath("chromium", "chromium-browser", "google-chrome"),
  // Chromium's sandbox cannot start as root.
  chromiumSandbox: process.getuid?.() !== 0,
  args: ["--disable-gpu", "--disable-quic"],
};

/** The same browser without its windows, which takes half the time to open a page. */
export const quickLaunchOptions = {
  ...launchOptions,
  executablePath: process.env.CHROMIUM ?? firstOnPath("chromium-headless-shell") ?? launchOptions.executablePath,
};
