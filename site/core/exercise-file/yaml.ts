/** YAML, and so JSON too, read with the place of each name and value. */

import * as yaml from "js-yaml";
import { InputError } from "../../../wasm/exports.ts";
import { say } from "../messages.ts";
import type { Path } from "./validate.ts";

export interface Place {
  line: number;
  column: number;
}

/** Offsets into the text. */
interface Node {
  start: number;
  end: number;
  value: unknown;
  children: Node[];
}

/** Every scalar but null is text. The package's typings lack `types`. */
const schema = yaml.FAILSAFE_SCHEMA.extend({
  implicit: [(yaml as unknown as { types: { null: yaml.Type } }).types.null],
});

/** What an author most likely did, from the parser's reason and the line that it stopped at. */
function adviceFor(reason: string, line: string, isJson: boolean): string {
  if (/escape|hexadecimal/.test(reason)) return say("yaml.backslash");
  if (/duplicated/.test(reason)) return say("yaml.duplicate");
  if (/single document/.test(reason)) return say("yaml.several-documents");
  if (/quoted/.test(reason)) return say("yaml.open-quote");
  if (isJson || /flow/.test(reason)) return say("yaml.missing-mark");
  if (/^ *\t/.test(line)) return say("yaml.tab");
  if (/^[\s-]*(title|statement): /.test(line)) return say("yaml.needs-quotes");
  return say("yaml.misaligned");
}

/** Without what copying from a web page or a word processor adds. Every line keeps its number. */
export function withoutPasteMarks(text: string): string {
  const spaces = (found: string): string => found.replaceAll("\u00a0", " ");
  const plain = text
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/^[ \u00a0-]*(\w+:\u00a0+)?/gm, spaces);
  const [, before, fenced] = /^(\s*)```\w* *(\n[\s\S]*\n)```\s*$/.exec(plain) ?? [];
  return fenced ? before + fenced : plain;
}

export class YamlSource {
  readonly text: string;
  readonly data: unknown;
  readonly #root: Node = { start: 0, end: 0, value: null, children: [] };

  constructor(text: string) {
    this.text = withoutPasteMarks(text);
    const open = [this.#root];
    const listener = (event: string, { position, result }: yaml.State): void => {
      if (event === "open") return void open.push({ start: position, end: position, value: null, children: [] });
      const node = Object.assign(open.pop() as Node, { end: position, value: result });
      // The parser first tries each value as the key of a mapping, which wraps it in a second node.
      const [only] = node.children;
      open.at(-1)?.children.push(only && only.value === result ? only : node);
    };
    try {
      this.data = yaml.load(this.text, { schema, listener });
    } catch (error) {
      if (!(error instanceof yaml.YAMLException)) throw error;
      const { line, column } = this.#placeAt(Math.min(error.mark?.position ?? 0, this.text.trimEnd().length));
      const isJson = /^\s*(\{|\/[/*])/.test(this.text);
      const advice =
        isJson && /^ *\/[/*]/m.test(this.text)
          ? say("yaml.comment")
          : adviceFor(error.reason, this.lineText(line), isJson);
      const message = say("yaml.unreadable", {
        format: isJson ? "JSON" : "YAML",
        reason: error.reason.slice(0, 100),
        advice,
      });
      throw new InputError({ code: "bad-exercise", message, line, column });
    }
  }

  lineText(line: number): string {
    return this.text.split("\n", line)[line - 1] ?? "";
  }

  /** Of the value at that path or of its name; failing that, of the nearest value that holds it. */
  placeOf(path: Path, ofName = false): Place {
    const { name, value } = this.#find(path);
    return this.#placeAt(this.#startOf(ofName ? name : value));
  }

  /** The value at that path as it was typed. */
  spelling(path: Path): string {
    const { value } = this.#find(path);
    return this.text.slice(this.#startOf(value), value.end).trimEnd();
  }

  #find(path: Path): { name: Node; value: Node } {
    let value = this.#root.children[0] ?? this.#root;
    let name = value;
    for (const key of path) {
      const { children } = value;
      const at = typeof key === "number" ? key : children.findIndex((each, i) => i % 2 === 0 && each.value === key);
      const found = children[at];
      if (!found) break;
      name = found;
      value = typeof key === "number" ? found : (children[at + 1] ?? found);
    }
    return { name, value };
  }

  #startOf({ start, end }: Node): number {
    const gap = /(?:\s+|#.*)*/y;
    gap.lastIndex = start;
    gap.test(this.text);
    return gap.lastIndex < end ? gap.lastIndex : start;
  }

  #placeAt(offset: number): Place {
    const lines = this.text.slice(0, offset).split("\n");
    return { line: lines.length, column: [...(lines.at(-1) ?? "")].length + 1 };
  }
}
