/** The fields of an exercise, as controls read and write them. A field that is undefined is left out of the file. */

export interface Field<Value> {
  value: Value | undefined;
  set(value: Value | undefined): void;
}

export type Values = Record<string, unknown>;

/** The exercise itself, or a group of fields within it. */
export class FieldGroup {
  readonly values: Values;
  readonly #replace: (values: Values) => void;

  constructor(values: Values, replace: (values: Values) => void) {
    this.values = values;
    this.#replace = replace;
  }

  field<Value>(name: string): Field<Value> {
    // The name may be an author's own, such as "constructor".
    const value = Object.hasOwn(this.values, name) ? (this.values[name] as Value) : undefined;
    return { value, set: (value) => this.#replace({ ...this.values, [name]: value }) };
  }

  /** The group that one field holds. Once it is empty it is left out, unless `keepEmpty`. */
  group(name: string, { keepEmpty = false } = {}): FieldGroup {
    const { value, set } = this.field<Values>(name);
    return new FieldGroup(value || {}, (values) => {
      const entries = Object.entries(values).filter(([, each]) => each !== undefined);
      set(keepEmpty || entries.length > 0 ? Object.fromEntries(entries) : undefined);
    });
  }

  /** These names, then the group's others. A name that the problem no longer has stays, so that it can be cleared. */
  namesWith(names: string[]): string[] {
    return [...new Set([...names, ...Object.keys(this.values)])];
  }
}
