/**
 * Holds data to the published schema, in an author's words. A general validator would be larger than this and
 * needs eval. YAML's scalars arrive as text and take their type from the schema, so `title: 1984` is a title and
 * `hints: off` is a switch.
 */

import { InputError } from "../../../wasm/exports.ts";
import { say } from "../messages.ts";
import { fieldsWith } from "../tasks.ts";
import { isRecord, mostFileBytes } from "./formats.ts";
import { assignmentFields, resolved, type Schema } from "./schema.ts";
import { normalised, suggestion } from "./suggest.ts";

export type Path = (string | number)[];

/** A mistake, with the keys and indices that lead to it. */
export class FieldError extends InputError {
  readonly path: Path;
  /** The mistake is in the field's name, not its value. */
  readonly inName: boolean;

  constructor(path: Path, message: string, { code = "bad-exercise", inName = false } = {}) {
    super({ code, message });
    this.path = path;
    this.inName = inName;
  }
}

const typeKeys = {
  string: "type.text",
  boolean: "type.flag",
  integer: "type.whole-number",
  number: "type.number",
} as const;

const quoted = (text: unknown): string => `"${String(text).slice(0, 60)}"`;
const fieldAt = (path: Path): string => quoted(path.findLast((key) => typeof key === "string"));

/** "a number or text". */
function typesText(types: string[]): string {
  const terms = types.map((type) => say(typeKeys[type as keyof typeof typeKeys]));
  return terms.reduce((first, second) => say("type.either", { first, second }));
}

/** For a list or a group where none may stand. */
function wrongShape(types: string[], path: Path): string {
  const field = fieldAt(path);
  const isItem = typeof path.at(-1) === "number";
  if (types.includes("object")) return say(isItem ? "item.needs-group" : "value.needs-group", { field });
  if (!types.includes("array"))
    return say(isItem ? "item.needs-type" : "value.needs-type", { field, types: typesText(types) });
  return say(types.includes("string") ? "value.needs-text-or-list" : "value.needs-list", { field });
}

/** For a single value that has none of the types. */
function wrongScalar(types: string[], path: Path, given: unknown): string {
  const [field, value] = [fieldAt(path), quoted(given)];
  const isItem = typeof path.at(-1) === "number";
  if (types.includes("object")) return say(isItem ? "item.not-group" : "value.not-group", { field, value });
  if (types.includes("array")) return say("value.not-list", { field, value });
  return say(isItem ? "item.not-type" : "value.not-type", { field, types: typesText(types), value });
}

/** The core's fields and the topics', in the order in which a message lists them. */
function listed(fields: string[]): string[] {
  const last = ["seed", ...fieldsWith("listedLast"), ...Object.keys(assignmentFields)];
  return [...fields.filter((field) => !last.includes(field)), ...last.filter((field) => fields.includes(field))];
}

function scalarAs(types: string[], value: unknown): unknown {
  const text = String(value).trim();
  if (types.includes("boolean") && /^(true|yes|on|false|no|off)$/i.test(text)) return /^(true|yes|on)$/i.test(text);
  // More digits than these would not survive as a double.
  if (types.includes("integer") && /^[-+]?\d{1,15}(\.0*)?$/.test(text)) return Number(text);
  if (types.includes("number") && /^[-+]?(?=\.?\d)\d{0,9}(\.\d{1,6})?$/.test(text)) return Number(text);
  return types.includes("string") ? String(value) : undefined;
}

export class SchemaValidator {
  readonly #skipUnknown: boolean;
  /** YAML's aliases can make a short file stand for a vast one. */
  #room = mostFileBytes;

  constructor(skipUnknown: boolean) {
    this.#skipUnknown = skipUnknown;
  }

  /** A copy of the value, with the types that the schema gives. Throws FieldError. */
  validate(value: unknown, given: Schema, path: Path): unknown {
    const schema = resolved(given);
    const { minimum = -Infinity, maximum = Infinity, maxLength = Infinity, maxItems = Infinity } = schema;
    const types = [schema.type ?? "string"].flat();
    const field = fieldAt(path);
    const refuse = (...sentences: string[]): never => {
      throw new FieldError(path, sentences.join(" "));
    };
    this.#room -= typeof value === "string" ? value.length + 1 : 1;
    if (this.#room < 0) throw new FieldError(path, say("file.too-large"), { code: "too-large" });

    if (isRecord(value) && types.includes("object")) return this.#fields(value, schema, path);
    if (types.includes("array") && (Array.isArray(value) || (types.length === 1 && typeof value === "string"))) {
      // A list of words may be written without its brackets.
      const items = typeof value === "string" ? value.split(",").map((item) => item.trim()) : value;
      if (items.length > maxItems) refuse(say("value.too-many-items", { field, most: maxItems }));
      return items.map((item, at) => this.validate(item, schema.items ?? {}, [...path, at]));
    }
    if (typeof value === "object") {
      return refuse(wrongShape(types, path), ...(types.includes("string") ? [say("value.use-quotes")] : []));
    }
    const scalar = scalarAs(types, value) ?? refuse(wrongScalar(types, path, value));
    if (typeof scalar === "number") {
      if (scalar < minimum) refuse(say("value.too-small", { field, least: minimum }));
      if (scalar > maximum) refuse(say("value.too-large", { field, most: maximum }));
    } else if (typeof scalar === "string") {
      if (scalar.length > maxLength) refuse(say("value.too-long", { field, most: maxLength }));
      const word = schema.pattern?.slice(1, -1) ?? scalar;
      if (scalar !== word) refuse(say("value.needs-number-or-word", { field, word: quoted(word) }));
      if (schema.enum) {
        const meant = schema.enum.find((each) => normalised(each) === normalised(scalar));
        if (meant) return meant;
        const message = say("value.unknown-option", {
          field,
          value: quoted(scalar),
          suggestion: suggestion(scalar, schema.enum),
        });
        throw new FieldError(path, message, { code: "unknown-option" });
      }
    }
    return scalar;
  }

  #fields(record: Record<string, unknown>, schema: Schema, path: Path): object {
    const { properties = {}, additionalProperties, required = [] } = schema;
    const entries = Object.entries(record).flatMap(([key, value]) => {
      const field = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
      if (typeof field === "object") return value == null ? [] : [[key, this.validate(value, field, [...path, key])]];
      if (this.#skipUnknown) return [];
      const message = say("file.unknown-field", {
        field: quoted(key),
        suggestion: suggestion(key, listed(Object.keys(properties))),
      });
      throw new FieldError([...path, key], message, { inName: true });
    });
    const missing = required.find((key) => record[key] == null);
    if (missing) throw new FieldError(path, say("file.missing-field", { field: quoted(missing) }));
    return Object.fromEntries(entries);
  }
}
