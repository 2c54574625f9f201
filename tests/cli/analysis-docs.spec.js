import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { load } from "js-yaml";
import { loadEngine, pathOf, program } from "../support/project.js";

const pages = ["duality", "modelling", "sensitivity"].map((name) => readFileSync(pathOf(`docs/${name}.md`), "utf8"));

function examples(language) {
  const blocks = [...pages.join("\n").matchAll(new RegExp(`^\`\`\`${language}\\n([^\`]*)\`\`\``, "gm"))];
  expect(blocks.length).toBeGreaterThan(0);
  return blocks.map(([, text]) => text);
}

function shell(script) {
  const cwd = test.info().outputPath();
  mkdirSync(cwd, { recursive: true });
  const command = `pivot-tutor() { "$0" "$PROGRAM" "$@"; }\n${script}`;
  const env = { ...process.env, PROGRAM: program };
  return execFileSync("bash", ["-ec", command, process.execPath], { cwd, env, encoding: "utf8" });
}

test("the exercises in the pages on duality, modelling and sensitivity can be finished", async () => {
  const engine = await loadEngine();
  for (const text of examples("yaml")) {
    const session = engine.open(load(text));
    while (!session.progress.finished) expect(session.play({ auto: true }).verdict, text).toBe("correct");
    session.close();
  }
});

test("the commands in those pages run, and print what the pages show", () => {
  for (const script of examples("sh")) expect(shell(script)).toContain("The maximum is");
  for (const text of examples("console")) {
    const typed = text.match(/(?<=^\$ ).*/gm).join("\n");
    expect(shell(typed)).toBe(text.replace(/^\$ .*\n/gm, ""));
  }
});
