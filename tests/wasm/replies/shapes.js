/**
 * The types of kinds.ts as data, from the TypeScript compiler, and the check of a value against one. The compiler's own
 * check would not do: it lets an extra field pass in a union, and cannot tell that an optional field is never sent.
 */

import { API, SymbolFlags } from "typescript/sync";
import { pathOf } from "../../support/project.js";

/**
 * `shapes` has the shape of each kind of reply. `fields` has every field that they declare, as "Type.field".
 * A shape has the `name` of its type, and one of `primitive`, `literal`, `options`, `item`, `items` or `fields`.
 */
export function declaredShapes() {
  const api = new API({ cwd: pathOf("") });
  try {
    const snapshot = api.createSnapshot({ openProjects: [pathOf("tests/wasm/replies/tsconfig.json")] });
    const [{ program, checker }] = snapshot.getProjects();
    const kinds = checker.getSymbolAtLocation(program.getSourceFile(pathOf("tests/wasm/replies/kinds.ts")));
    const replies = checker.getExportsOfModule(kinds).find(({ name }) => name === "Replies");
    const reader = new ShapeReader(checker);
    const members = checker.getDeclaredTypeOfSymbol(replies).getProperties();
    const shapes = new Map(members.map((kind) => [kind.name, reader.shapeOf(checker.getTypeOfSymbol(kind))]));
    return { shapes, fields: [...reader.labels.values()] };
  } finally {
    api.close();
  }
}

class ShapeReader {
  /** By the place of its declaration, so that a field has one label in all the types that inherit it. */
  labels = new Map();
  #shapes = new Map();
  #checker;

  constructor(checker) {
    this.#checker = checker;
  }

  shapeOf(type) {
    if (!this.#shapes.has(type.id)) {
      // It is listed before it is filled in, because a type may contain itself.
      const shape = { name: this.#checker.typeToString(type) };
      this.#shapes.set(type.id, shape);
      Object.assign(shape, this.#contentOf(type, shape.name));
    }
    return this.#shapes.get(type.id);
  }

  #contentOf(type, name) {
    const shapesOf = (types) => types.map((each) => this.shapeOf(each));
    if (type.isUnionType()) return { options: shapesOf(type.getTypes()) };
    if (type.isLiteralType()) return { literal: type.value };
    if (["string", "number", "null", "undefined"].includes(name)) return { primitive: name };
    if (this.#checker.isTupleType(type)) return { items: shapesOf(this.#checker.getTypeArguments(type)) };
    if (this.#checker.isArrayType(type)) return { item: shapesOf(this.#checker.getTypeArguments(type))[0] };
    if (!type.isObjectType() && !type.isIntersectionType()) throw new Error(`No reply can be checked against ${name}.`);
    const others = type.getStringIndexType();
    return {
      fields: new Map(type.getProperties().map((field) => [field.name, this.#fieldOf(field, name)])),
      others: others && this.shapeOf(others),
    };
  }

  #fieldOf(field, owner) {
    const [declaration] = field.declarations;
    const place = declaration ? `${declaration.path} ${declaration.index}` : `${owner} ${field.name}`;
    if (!this.labels.has(place)) this.labels.set(place, `${owner}.${field.name}`);
    return {
      label: this.labels.get(place),
      isOptional: (field.flags & SymbolFlags.Optional) !== 0,
      shape: this.shapeOf(this.#checker.getTypeOfSymbol(field)),
    };
  }
}

const sortOf = (value) => (value === null ? "null" : Array.isArray(value) ? "list" : typeof value);

/**
 * The first place where a value does not fit a shape, as {path, fault}, or undefined if it fits.
 * The label of each field that the value has is added to the list `met`.
 */
export function misfitOf(value, shape, met = []) {
  if (shape.options) return misfitAmong(value, shape, met);
  if (shape.fields && sortOf(value) === "object") return misfitOfFields(value, shape, met);
  if (Array.isArray(value) && (shape.item || shape.items?.length === value.length))
    return firstMisfit(value.keys(), (at) => misfitOf(value[at], shape.item ?? shape.items[at], met));
  const fits = "literal" in shape ? value === shape.literal : sortOf(value) === shape.primitive;
  return fits ? undefined : { path: [], fault: `is not ${shape.name}` };
}

function firstMisfit(keys, misfitAt) {
  for (const key of keys) {
    const misfit = misfitAt(key);
    if (misfit) return { ...misfit, path: [key, ...misfit.path] };
  }
}

function misfitOfFields(value, { fields, others }, met) {
  return firstMisfit(new Set([...fields.keys(), ...Object.keys(value)]), (key) => {
    const field = fields.get(key);
    if (!Object.hasOwn(value, key)) return field.isOptional ? undefined : { path: [], fault: "is missing" };
    if (!field) return others ? misfitOf(value[key], others, met) : { path: [], fault: "is not declared" };
    met.push(field.label);
    return misfitOf(value[key], field.shape, met);
  });
}

/** When no option fits, the one that fits furthest is likely to be the one that was meant. */
function misfitAmong(value, { name, options }, met) {
  const before = met.length;
  let nearest = { path: [], fault: `is not ${name}`, reach: 0 };
  for (const option of options) {
    const misfit = misfitOf(value, option, met);
    if (!misfit) return undefined;
    const reach = met.splice(before).length + misfit.path.length;
    if (reach > nearest.reach) nearest = { ...misfit, reach };
  }
  return nearest;
}
