/** What each topic brings to the tests that cover all topics. A folder of tests whose topic is gone is passed over. */

import { existsSync } from "node:fs";
import { topicsIn } from "../../scripts/topics.js";
import { pathOf, urlOf } from "./project.js";

export const topics = topicsIn(pathOf(""));

/** The exports of a module, or none if there is no such file. */
export const exportsOf = async (path) => (existsSync(pathOf(path)) ? import(urlOf(path)) : {});
