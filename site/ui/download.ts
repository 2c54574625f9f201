/** Hands the user a file. The browser mends a name that its system does not allow. */
export function download(name: string, content: string | Uint8Array, type = "text/plain"): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** A title as part of a file's name. */
export function slug(title: string | undefined, otherwise = "exercise"): string {
  const words = title?.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return [...words.join("-")].slice(0, 40).join("") || otherwise;
}
