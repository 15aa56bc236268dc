/** Milliseconds for which the browser may still be reading the bytes. */
const GRACE = 60_000;

/** A plain link cannot carry the token, so a download is fetched first and saved from memory. */
export function saveFile(name: string, bytes: Uint8Array): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([bytes.slice()], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), GRACE);
}
