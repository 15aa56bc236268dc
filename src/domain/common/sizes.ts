export const KILOBYTE = 1024;
export const MEGABYTE = 1024 * KILOBYTE;

/** Of a calendar or a track, both as it is sent and unpacked. */
export const LARGEST_FILE = 20 * MEGABYTE;
