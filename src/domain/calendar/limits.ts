import { HandsetError } from '../errors.js';
import { MEGABYTE } from '../sizes.js';

export const MAX_CALENDARS = 200;

/** In all calendars of a phone together. */
export const MAX_ENTRIES = 1_000_000;

/** An entry can be large, so a page of entries or instances also ends past this many bytes. */
export const PAGE_BYTES = 8 * MEGABYTE;

/** A document is one string, which holds 512 MB, and quoted-printable makes text thrice as long. */
export const DOCUMENT_BYTES = 160 * MEGABYTE;

export function tooLargeForDocument(advice: string): HandsetError {
  const limit = `${DOCUMENT_BYTES / MEGABYTE} MB`;
  const detail = `One document holds at most ${limit} of calendar entries. ${advice}`;
  return new HandsetError('KErrOverflow', detail);
}
