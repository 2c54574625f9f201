/** A SCORM 1.2 course that behaves as Moodle 4.5 was seen to. scorm-again checks each value. */

import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { pathOf } from "./project.js";

/** Runs in the course's page. The server's records are in that origin's storage, where every tab finds them. */
function openPlayer({ how, core, suspend_data }) {
  const read = () => JSON.parse(localStorage.getItem("moodle") ?? "[{}]");
  const write = (attempts) => localStorage.setItem("moodle", JSON.stringify(attempts));
  const status = "cmi.core.lesson_status";
  const given = Object.entries(core).map(([name, value]) => [`cmi.core.${name}`, value]);
  if (suspend_data !== undefined) write([{ ...Object.fromEntries(given), "cmi.suspend_data": suspend_data }]);
  if (how === "new attempt") write([...read(), {}]);
  const attempt = read().length - 1;
  // Each tab has its own copy of the data, read at launch.
  const copy = read()[attempt];
  const sent = { ...copy };
  const isOver = ["completed", "passed", "failed"].includes(copy[status]);
  const mode = how === "preview" ? "browse" : isOver ? "review" : "normal";
  const lms = new window.Scorm12API({ logLevel: 5 });
  lms.loadFromJSON({
    cmi: {
      suspend_data: copy["cmi.suspend_data"] ?? "",
      core: {
        student_id: "s1729",
        lesson_mode: mode,
        lesson_status: copy[status] ?? "not attempted",
        entry: copy[status] ? "resume" : "ab-initio",
        score: { raw: copy["cmi.core.score.raw"] ?? "" },
        ...Object.fromEntries(Object.entries(core).filter(([name]) => !name.includes("."))),
      },
    },
  });
  // Offline it reports success, and a value is never sent again until it changes. The mode is not checked.
  const commit = () => {
    const changed = Object.entries(copy).filter(([name, value]) => sent[name] !== value);
    Object.assign(sent, copy);
    if (!navigator.onLine) return;
    const attempts = read();
    Object.assign(attempts[attempt], Object.fromEntries(changed));
    write(attempts);
  };
  const effects = {
    LMSSetValue: (name, value) => Object.assign(copy, { [name]: value }),
    LMSCommit: commit,
    LMSFinish: () => {
      copy[status] ??= "completed";
      commit();
    },
  };
  window.calls = [];
  const noted =
    (name) =>
    (...args) => {
      const result = window.refused === name ? "false" : lms[name](...args);
      if (result === "true") effects[name]?.(...args);
      window.calls.push({ name, args, result });
      return result;
    };
  const names = ["LMSInitialize", "LMSGetValue", "LMSSetValue", "LMSCommit", "LMSFinish"];
  window.API = Object.fromEntries(names.map((name) => [name, noted(name)]));
  window.API.LMSGetLastError = () => lms.LMSGetLastError();
  document.body.innerHTML = '<iframe src="player.html" width="1240" height="700"></iframe>';
}

/** The package is two frames below the course's page. */
export function install(files, zip) {
  for (const [name, bytes] of Object.entries(unzipSync(zip))) files[`https://lms.test/sco/${name}`] = bytes;
  files["https://lms.test/scorm12.js"] = readFileSync(pathOf("node_modules/scorm-again/dist/scorm12.min.js"));
  files["https://lms.test/player.html"] = '<iframe src="sco/index.html" width="1200" height="660"></iframe>';
  files["https://lms.test/course.html"] = '<!doctype html><script src="scorm12.js"></script><body>';
}

/** `how` is the button: "enter", "preview" or "new attempt". With `suspend_data` the course has just that attempt. */
export async function launch(page, { how = "enter", core = {}, suspend_data } = {}) {
  await page.goto("https://lms.test/course.html");
  await page.evaluate(openPlayer, { how, core, suspend_data });
  return page.frameLocator("iframe").frameLocator("iframe");
}

export async function exit(page) {
  await page.evaluate(() => document.querySelector("iframe").setAttribute("src", "about:blank"));
  await page.waitForFunction(() => window.calls.at(-1).name === "LMSFinish");
}

/** What the server has of each attempt. */
export async function attempts(page) {
  const all = await page.evaluate(() => JSON.parse(localStorage.getItem("moodle") ?? "[{}]"));
  return all.map((each) => ({
    status: each["cmi.core.lesson_status"],
    grade: each["cmi.core.score.raw"] && Number(each["cmi.core.score.raw"]),
    state: each["cmi.suspend_data"],
  }));
}

/** As on another computer: the browser has nothing, and the server has what it had. */
export function changeComputer(page) {
  return page.evaluate(() => {
    for (const key of Object.keys(localStorage)) if (key !== "moodle") localStorage.removeItem(key);
  });
}
