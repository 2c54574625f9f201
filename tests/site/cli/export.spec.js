import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { load } from "js-yaml";
import { exported, problem } from "../../support/course.js";
import { run } from "../../support/project.js";

test("a package's manifest is at its root, and names each of its files and its one resource", () => {
  const { "imsmanifest.xml": manifest, ...files } = unzipSync(exported("scorm", JSON.stringify({ problem })));
  const values = (pattern) => Array.from(strFromU8(manifest).matchAll(pattern), ([, value]) => value);
  expect(values(/<file href="(.*?)"/g)).toEqual(Object.keys(files));
  expect(values(/identifierref="(.*?)"/g)).toEqual(values(/<resource identifier="(.*?)"/g));
  expect(values(/default="(.*?)"/g)).toEqual(values(/<organization identifier="(.*?)"/g));
  expect(values(/"sco" href="(.*?)"/g)).toEqual(["index.html"]);
});

test("several files become one assignment, and a fault names its file and writes nothing", () => {
  const [first, second, out] = ["first.yaml", "second.txt", "all.yaml"].map((name) => test.info().outputPath(name));
  writeFileSync(second, problem);
  writeFileSync(first, "hints: no\nexercises:\n  - problem: max x; x <= 1\n    metod: free\n");
  const refused = run(["export", second, first, "--yaml", out, "--json"]);
  expect([refused.status, existsSync(out)]).toEqual([2, false]);
  expect(refused.json.error).toMatchObject({ line: 4, column: 5, message: expect.stringContaining("first.yaml") });

  writeFileSync(first, readFileSync(first, "utf8").replace("metod", "method"));
  expect(run(["export", second, first, "--yaml", out, "--title", "Week 1", "--json"]).json).toEqual({
    exercises: 2,
    yaml: out,
  });
  const exercises = [{ problem }, { hints: false, problem: "max x; x <= 1", method: "free" }];
  expect(load(readFileSync(out, "utf8"))).toEqual({ format: 1, title: "Week 1", exercises });

  for (const [args, code] of [
    [[], "usage"],
    [["--html", second], "usage"],
    [["--html", `${out}/page.html`], "unwritable-file"],
  ]) {
    expect(run(["export", second, ...args, "--json"]).json.error.code).toBe(code);
  }
  expect(readFileSync(second, "utf8")).toBe(problem);
});
