// A filled form to the request that submits it.
import { createHash } from 'node:crypto';
import { isHttp, type Request, resolveUrl } from '../../domain/browser/http.js';
import type { Element, Outline } from '../../domain/browser/outline.js';
import { encodeText } from './charsets.js';
import { detectType } from './media.js';

export const URL_ENCODED = 'application/x-www-form-urlencoded';
export const MULTIPART = 'multipart/form-data';

interface Field {
  name: string;
  value: string;
  /** For a file box: its path, or nothing if it is empty. */
  path?: string;
}

type ReadFile = (path: string) => Buffer;

function fieldsOf(element: Element, isSubmitter: boolean): Field[] {
  const { name = '', value = '' } = element;
  if (element.role === 'image' && isSubmitter) {
    return ['x', 'y'].map((axis) => ({ name: name ? `${name}.${axis}` : axis, value: '0' }));
  }
  if (name === '' || element.isChecked === false || (element.kind === 'button' && !isSubmitter)) {
    return [];
  }
  if (element.kind === 'file') {
    return [{ name, value: value.replace(/^.*[\\/]/, ''), path: value }];
  }
  const disabled = new Set(element.disabledOptions);
  const chosen = element.options?.filter(({ selected }, at) => selected && !disabled.has(at)) ?? [
    { value },
  ];
  return chosen.map((option) => ({ name, value: option.value.replace(/\r\n?|\n/g, '\r\n') }));
}

export function encodeFields(fields: Field[], charset: string): string {
  const percent = (byte: string) => `%${byte.charCodeAt(0).toString(16).padStart(2, '0')}`;
  const encode = (text: string) =>
    encodeText(text, charset)
      .toString('latin1')
      .replace(/[^\w*. -]/g, (byte) => percent(byte).toUpperCase())
      .replaceAll(' ', '+');
  return fields.map(({ name, value }) => `${encode(name)}=${encode(value)}`).join('&');
}

function multipartOf(fields: Field[], charset: string, readFile: ReadFile): Request['post'] {
  const quoted = (text: string) => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const parts = fields.map(({ name, value, path }) => {
    const head = `Content-Disposition: form-data; name=${quoted(name)}`;
    if (path === undefined) {
      return encodeText(`${head}\r\n\r\n${value}`, charset);
    }
    const bytes = path === '' ? Buffer.alloc(0) : readFile(path);
    const type = path === '' ? 'application/octet-stream' : detectType(bytes, path);
    const fileHead = `${head}; filename=${quoted(value)}\r\nContent-Type: ${type}\r\n\r\n`;
    return Buffer.concat([encodeText(fileHead, charset), bytes]);
  });

  // No content holds its own hash, so this is a safe boundary that needs no random source.
  const boundary = createHash('sha256').update(Buffer.concat(parts)).digest('hex').slice(0, 32);
  const framed = parts.flatMap((part) => [`--${boundary}\r\n`, part, '\r\n']);
  const bytes = Buffer.concat([...framed, `--${boundary}--\r\n`].map((part) => Buffer.from(part)));
  return { contentType: `${MULTIPART}; boundary=${boundary}`, bytes };
}

/** Undefined for a button outside any form, or a form whose action is no URL. */
export function submissionOf(
  outline: Outline,
  submitter: Element,
  pageUrl: string,
  readFile: ReadFile,
): (Request & { target: string }) | undefined {
  const owner = outline.forms[submitter.form ?? -1];
  const form = owner && { ...owner, ...submitter.overrides };
  const url = form && resolveUrl(form.action || pageUrl, outline.baseUrl);
  if (!form || !url) {
    return undefined;
  }
  const { target, charset = outline.charset } = form;
  const fields = outline.elements
    .filter((element) => element.form === submitter.form)
    .flatMap((element) => fieldsOf(element, element === submitter));

  if (form.method !== 'POST' || !isHttp(url)) {
    const search = `?${encodeFields(fields, charset)}`;
    return { url: Object.assign(new URL(url), { search }).href, target };
  }
  if (form.enctype === MULTIPART) {
    return { url, target, post: multipartOf(fields, charset, readFile) };
  }
  if (form.enctype === 'text/plain') {
    const lines = fields.map(({ name, value }) => `${name}=${value}\r\n`).join('');
    return { url, target, post: { contentType: 'text/plain', bytes: encodeText(lines, charset) } };
  }
  const bytes = Buffer.from(encodeFields(fields, charset));
  return { url, target, post: { contentType: URL_ENCODED, bytes } };
}
