import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

/** The entries {file, status, objective} of the expected.json in the folder or just above it, by full path. */
export function expectedIn(folder) {
  const home = [folder, resolve(folder, "..")].find((each) => existsSync(resolve(each, "expected.json")));
  const entries = home ? JSON.parse(readFileSync(resolve(home, "expected.json"), "utf8")) : [];
  return new Map(entries.map((entry) => [resolve(home, entry.file), entry]));
}
