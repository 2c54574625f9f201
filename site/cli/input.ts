import { createReadStream } from "node:fs";
import { InputError, mostBytes } from "../../wasm/index.ts";

const causes: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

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
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError({ code: "unreadable-file", message: `Cannot read ${file}: ${causes[code] ?? message}.` });
  }
  return Buffer.concat(chunks) as Uint8Array;
}
