/** A file that the student chooses or drops, read as text. */

import { describeFault, faultOf, mostBytes } from "../../wasm/index.ts";
import type { App } from "./app.ts";
import { say } from "./messages.ts";

/** A file that cannot be read is reported, and `use` is not called. */
export async function openTextFile(app: App, file: File, use: (text: string) => void): Promise<void> {
  try {
    const bytes = new Uint8Array(await file.slice(0, mostBytes).arrayBuffer());
    // A text box keeps line ends as \n alone.
    use(app.engine.decode(bytes).replace(/\r\n?/g, "\n"));
  } catch (error) {
    const cause = error instanceof DOMException ? say("file.unreadable") : describeFault(faultOf(error));
    app.notify({ message: say("file.not-opened", { file: file.name, cause }) });
  }
}

/** A listener for both dragover and drop. */
export function fileDrop(open: (file: File) => void): (event: DragEvent) => void {
  return (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const [file] = event.dataTransfer.files;
    if (event.type === "drop" && file) open(file);
  };
}
