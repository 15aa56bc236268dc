// A page with its resources as one file: JSON, which no browser would run.
import { Type } from 'typebox';
import { dictionaryOf, kindOf, resolveUrl } from '../../domain/browser/http.js';
import { LIMITS } from '../../domain/browser/limits.js';
import { Base64 } from '../../domain/browser/loads.js';
import { Head, type Resource } from '../../domain/browser/rows.js';
import { HandsetError } from '../../domain/common/errors.js';
import { Strict } from '../../domain/common/schema.js';
import { validator } from '../../domain/common/validation.js';
import { decodeText } from '../common/text-file.js';

const FORMAT = 'handset-saved-page';

const Item = Strict({ head: Head, content: Base64 });
const checkBundle = validator(
  Strict({
    format: Type.Literal(FORMAT),
    version: Type.Literal(1),
    document: Item,
    resources: Type.Array(Strict({ name: Type.String(), ...Item.properties }), {
      maxItems: LIMITS.resources + 1,
    }),
  }),
);

export interface SavedPage {
  document: Resource;
  /** By the URL that the page asks for. */
  resources: Map<string, Resource>;
}

export function writeSavedPage({ document, resources }: SavedPage): Buffer {
  // A bundle can be edited, so it makes no claim to a certificate.
  const pack = ({ url, status, headers, bytes }: Resource) => ({
    head: { url, status, headers },
    content: bytes.toString('base64'),
  });
  const packed = [...resources].map(([name, resource]) => ({ name, ...pack(resource) }));
  const bundle = { format: FORMAT, version: 1, document: pack(document), resources: packed };
  return Buffer.from(JSON.stringify(bundle));
}

export function readSavedPage(bytes: Uint8Array): SavedPage {
  let bundle: ReturnType<typeof checkBundle>;
  try {
    bundle = checkBundle(JSON.parse(decodeText(bytes)));
  } catch {
    throw notABundle();
  }

  const unpack = ({ head, content }: typeof bundle.document): Resource => {
    const headers = dictionaryOf(Object.entries(head.headers));
    const resource = {
      ...head,
      headers,
      certificate: undefined,
      bytes: Buffer.from(content, 'base64'),
    };
    if (resolveUrl(head.url) !== head.url || resource.bytes.length > LIMITS.item) {
      throw notABundle();
    }
    return resource;
  };
  const document = unpack(bundle.document);
  if (kindOf(document) === undefined) {
    throw notABundle();
  }
  return {
    document,
    resources: new Map(bundle.resources.map((item) => [item.name, unpack(item)])),
  };
}

function notABundle(): HandsetError {
  const detail = "This is not a saved page. Send the bytes that a control's page/saved gave.";
  return new HandsetError('KErrArgument', detail);
}
