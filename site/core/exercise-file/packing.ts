/** Data as a short text that is safe in an address or an LMS: FORMAT.CHECK.DEFLATED-JSON, in base 64 for URLs. */

import { deflateSync, Inflate } from "fflate";
import { InputError, request } from "../../../wasm/exports.ts";
import { say } from "../messages.ts";
import { mostFileBytes, newerFormat } from "./formats.ts";

const format = 1;

/** A short name for a text: FNV-1a, 32 bits. It catches accidents, and is no defence against forgery. */
export function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

export function pack(data: unknown): string {
  const json = request(data);
  const binary = Array.from(deflateSync(new TextEncoder().encode(json)), (byte) => String.fromCharCode(byte)).join("");
  return `${format}.${fingerprint(json)}.${btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** Null once it passes the limit. A little is inflated at a time, for a short text can stand for gigabytes. */
function inflated(encoded: string): string | null {
  const bytes = Uint8Array.from(atob(encoded.replaceAll("-", "+").replaceAll("_", "/")), (each) => each.charCodeAt(0));
  const decoder = new TextDecoder();
  let text = "";
  const inflater = new Inflate((chunk) => {
    text += decoder.decode(chunk, { stream: true });
  });
  for (let at = 0; at < bytes.length; at += 4096) {
    inflater.push(bytes.subarray(at, at + 4096), at + 4096 >= bytes.length);
    if (text.length > mostFileBytes) return null;
  }
  return text;
}

/** `subject` names the text in an error, as in "This link". */
export function unpack(text: string, subject: string): unknown {
  const [, given, check, encoded = ""] = /^(\d{1,9})\.(?:(\w+)\.([\w-]+))?/.exec(text) ?? [];
  if (Number(given) > format) throw newerFormat(subject, Number(given));
  try {
    const json = inflated(encoded);
    if (json === null) throw new InputError({ code: "too-large", message: say("format.too-large", { subject }) });
    if (Number(given) === format && fingerprint(json) === check) return JSON.parse(json);
  } catch (error) {
    if (error instanceof InputError) throw error;
  }
  throw damaged(subject);
}

export function damaged(subject: string): InputError {
  return new InputError({ code: "damaged", message: say("format.damaged", { subject }) });
}
