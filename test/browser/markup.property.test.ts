import fc from 'fast-check';
import { expect, test } from 'vitest';
import { focusOrder, Outline } from '../../src/domain/browser/outline.js';
import { HandsetError } from '../../src/domain/common/errors.js';
import { validator } from '../../src/domain/common/validation.js';
import { readDocument } from '../../src/formats/browser/document.js';
import { encodeFields } from '../../src/formats/browser/forms.js';
import { resourceOf } from '../../src/formats/browser/media.js';
import { readSavedPage, writeSavedPage } from '../../src/formats/browser/saved-page.js';

const SEEDED = { seed: 6, numRuns: 200 };
const PAGE = 'http://127.0.0.1/';
const TAGS =
  'a area base button card do form go img input link map meta option p select svg table textarea title wml';
const ATTRIBUTES = 'href src name value type form usemap content http-equiv maxlength __proto__';

const attribute = fc
  .tuple(fc.constantFrom(...ATTRIBUTES.split(' ')), fc.string())
  .map(([name, value]) => ` ${name}="${value}"`);
const tag = fc
  .tuple(fc.constantFrom('<', '<', '</'), fc.constantFrom(...TAGS.split(' ')), fc.array(attribute))
  .map(([start, name, attributes]) => `${start}${name}${attributes.join('')}>`);
const soup = fc
  .array(fc.oneof(tag, tag, fc.string()), { size: 'medium' })
  .map((parts) => parts.join(''));

test.for(['text/html', 'application/xhtml+xml', 'text/vnd.wap.wml', 'text/xml'])(
  'any soup of tags as %s gives an outline that a snapshot can hold, or a refusal',
  async (type) => {
    const check = validator(Outline);
    const property = fc.asyncProperty(soup, async (text) => {
      const document = resourceOf(PAGE, type, Buffer.from(`<wml><card>${text}`));
      const outline = await readDocument(document, {}).catch((error) => error);
      if (!(outline instanceof HandsetError)) {
        check(JSON.parse(JSON.stringify(outline)));
        const nodes = focusOrder(outline).map((index) => outline.elements[index].node);
        expect(nodes).toEqual(nodes.toSorted((a, b) => a - b));
      }
    });
    await fc.assert(property, SEEDED);
  },
);

test('fields in UTF-8 are encoded as the platform does it', () => {
  const text = fc.string({ unit: 'grapheme' });
  const property = fc.property(fc.array(fc.record({ name: text, value: text })), (fields) => {
    const expected = new URLSearchParams(fields.map(({ name, value }) => [name, value]));
    expect(encodeFields(fields, 'utf-8')).toBe(String(expected));
  });
  fc.assert(property, SEEDED);
});

test('a saved page keeps every byte', () => {
  const resource = fc
    .uint8Array()
    .map((bytes) => resourceOf(PAGE, 'text/html', Buffer.from(bytes)));
  const property = fc.property(
    resource,
    fc.array(fc.tuple(fc.string(), resource)),
    (document, all) => {
      const page = { document, resources: new Map(all) };
      expect(readSavedPage(writeSavedPage(page))).toEqual(page);
    },
  );
  fc.assert(property, SEEDED);
});
