/** Fills the {places} of the messages in one messages.json. {{ stands for {. */

export interface Catalogue<Key> {
  say(key: Key, places?: Record<string, string | number>): string;
  /** For places that are not text, such as a link or a typeset number: the words and the fillings, in order. */
  sayInPieces<Filling>(key: Key, places: Record<string, Filling>): (string | Filling)[];
}

export function catalogueOf<Key extends string>(messages: Record<Key, string>): Catalogue<Key> {
  const sayInPieces = <Filling>(key: Key, places: Record<string, Filling> = {}): (string | Filling)[] => {
    if (!Object.hasOwn(messages, key)) throw new Error(`no message has the key ${key}`);
    return messages[key].split(/\{(\{|\w+\})/).flatMap((piece, at): (string | Filling)[] => {
      if (at % 2 === 0 || piece === "{") return piece === "" ? [] : [piece];
      const name = piece.slice(0, -1);
      if (!Object.hasOwn(places, name)) throw new Error(`${key} needs the place ${name}`);
      return [places[name] as Filling];
    });
  };
  return { say: (key, places = {}) => sayInPieces(key, places).join(""), sayInPieces };
}
