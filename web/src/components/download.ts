export function download(name: string, content: string | Uint8Array, type: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  link.download = name
    .replace(/[^\p{L}\p{N}.]+/gu, "-")
    .replace(/^[-.]+/, "")
    .replace(/-\./, ".")
    .slice(-120);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
