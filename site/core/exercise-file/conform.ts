/**
 * Holds data to the published schema, in an author's words. A general validator would be larger than this and
 * needs eval. YAML's scalars arrive as text and take their type from the schema, so `title: 1984` is a title and
 * `hints: off` is a switch.
 */

import published from "#gathered/schema";
import { InputError } from "../../../wasm/exports.ts";
import { isRecord, mostFileBytes } from "./formats.ts";
import { bare, suggestion } from "./suggest.ts";

/** The part of JSON Schema that the published one uses for its fields. */
export interface Schema {
  $ref?: string;
  title?: string;
  description?: string;
  type?: string | string[];
  enum?: string[];
  /** Only ever ^word$: the one text that a number's field may hold. */
  pattern?: string;
  minimum?: number;
  maximum?: number;
  maxLength?: number;
  maxItems?: number;
  items?: Schema;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  required?: string[];
}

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

const definitions: Record<string, Schema> = published.$defs;
export const exerciseFields: Record<string, Schema> = published.$defs.fields.properties;

export function resolved(schema: Schema): Schema {
  return schema.$ref ? { ...definitions[schema.$ref.replace("#/$defs/", "")], ...schema } : schema;
}

const typeWords: Record<string, string> = {
  string: "text",
  boolean: "true or false",
  integer: "a whole number",
  number: "a number",
  array: "a list, such as [a, b]",
  object: 'a group of "name: value" lines, indented under it',
};

const quoted = (text: unknown): string => `"${String(text).slice(0, 60)}"`;

function scalarAs(types: string[], value: unknown): unknown {
  const text = String(value).trim();
  if (types.includes("boolean") && /^(true|yes|on|false|no|off)$/i.test(text)) return /^(true|yes|on)$/i.test(text);
  // More digits than these would not survive as a double.
  if (types.includes("integer") && /^[-+]?\d{1,15}(\.0*)?$/.test(text)) return Number(text);
  if (types.includes("number") && /^[-+]?(?=\.?\d)\d{0,9}(\.\d{1,6})?$/.test(text)) return Number(text);
  return types.includes("string") ? String(value) : undefined;
}

export class Conformer {
  readonly #skipUnknown: boolean;
  /** YAML's aliases can make a short file stand for a vast one. */
  #room = mostFileBytes;

  constructor(skipUnknown: boolean) {
    this.#skipUnknown = skipUnknown;
  }

  /** A copy of the value, with the types that the schema gives. Throws FieldError. */
  conform(value: unknown, given: Schema, path: Path): unknown {
    const schema = resolved(given);
    const types = [schema.type ?? "string"].flat();
    const name = quoted(path.findLast((key) => typeof key === "string"));
    const refuse = (expected: string): never => {
      throw new FieldError(path, `${typeof path.at(-1) === "number" ? "Each item of " : ""}${name} must ${expected}.`);
    };
    const expected = `be ${types.map((type) => typeWords[type]).join(" or ")}`;
    this.#room -= typeof value === "string" ? value.length + 1 : 1;
    if (this.#room < 0) throw new FieldError(path, "An exercise file may hold at most 5 MB.", { code: "too-large" });

    if (isRecord(value) && types.includes("object")) return this.#fields(value, schema, path);
    if (types.includes("array") && (Array.isArray(value) || (types.length === 1 && typeof value === "string"))) {
      // A list of words may be written without its brackets.
      const items = typeof value === "string" ? value.split(",").map((item) => item.trim()) : value;
      if (items.length > (schema.maxItems ?? Infinity)) refuse(`have at most ${schema.maxItems} items`);
      return items.map((item, at) => this.conform(item, schema.items ?? {}, [...path, at]));
    }
    if (typeof value === "object") {
      return refuse(
        types.includes("string") ? `${expected}. Put text with a colon or a bracket in 'quotes'` : expected,
      );
    }
    const scalar = scalarAs(types, value) ?? refuse(`${expected}, not ${quoted(value)}`);
    if (typeof scalar === "number") {
      if (scalar < (schema.minimum ?? scalar)) refuse(`be at least ${schema.minimum}`);
      if (scalar > (schema.maximum ?? scalar)) refuse(`be at most ${schema.maximum}`);
    } else if (typeof scalar === "string") {
      if (scalar.length > (schema.maxLength ?? Infinity)) refuse(`have at most ${schema.maxLength} characters`);
      const word = schema.pattern?.slice(1, -1) ?? scalar;
      if (scalar !== word) refuse(`be a whole number, or ${quoted(word)}`);
      if (schema.enum) {
        const meant = schema.enum.find((each) => bare(each) === bare(scalar));
        if (meant) return meant;
        const message = `${name} cannot be ${quoted(scalar)}. ${suggestion(scalar, schema.enum)}`;
        throw new FieldError(path, message, { code: "unknown-option" });
      }
    }
    return scalar;
  }

  #fields(record: Record<string, unknown>, schema: Schema, path: Path): object {
    const { properties = {}, additionalProperties, required = [] } = schema;
    const entries = Object.entries(record).flatMap(([key, value]) => {
      const field = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
      if (typeof field === "object") return value == null ? [] : [[key, this.conform(value, field, [...path, key])]];
      if (this.#skipUnknown) return [];
      const message = `There is no field ${quoted(key)}. ${suggestion(key, Object.keys(properties))}`;
      throw new FieldError([...path, key], message, { inName: true });
    });
    const missing = required.find((key) => record[key] == null);
    if (missing) throw new FieldError(path, `${quoted(missing)} is missing here. Add it.`);
    return Object.fromEntries(entries);
  }
}
