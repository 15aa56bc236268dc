import { MEGABYTE } from '../common/sizes.js';

export const MAX_CALENDARS = 200;

/** In all calendars of a phone together. */
export const MAX_ENTRIES = 1_000_000;

/** An entry can be large, so a page of entries or instances also ends past this many bytes. */
export const PAGE_BYTES = 8 * MEGABYTE;

/** A snapshot with more could not be sent back, and an export is held to the same. */
export const DOCUMENT_BYTES = 160 * MEGABYTE;
