import { createReadStream } from "node:fs";
import { InputError, mostBytes } from "../../wasm/index.ts";
import { say } from "./messages.ts";

function unreadable(file: string, { code, message }: NodeJS.ErrnoException): string {
  if (code === "ENOENT") return say("read.no-such-file", { file });
  if (code === "EISDIR") return say("read.folder", { file });
  if (code === "EACCES") return say("read.no-permission", { file });
  return say("read.failed", { file, cause: message });
}

export async function readBytes(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > mostBytes) break;
    }
  } catch (error) {
    throw new InputError({ code: "unreadable-file", message: unreadable(file, error as NodeJS.ErrnoException) });
  }
  return Buffer.concat(chunks) as Uint8Array;
}
