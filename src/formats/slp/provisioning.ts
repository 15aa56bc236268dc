// OMA Client Provisioning documents, as far as they concern location servers.
import { HandsetError } from '../../domain/common/errors.js';
import { MAX_HOSTS } from '../../domain/slp.js';
import { describeFile } from '../common/recognise.js';
import { decodeText } from '../common/text-file.js';
import { descendants, type Element, readXml } from '../common/xml.js';

const SUPL_APPLICATION = 'ap0004';

/** The fields of each SLP in a document, not yet checked. */
export function* readProvisioning(bytes: Uint8Array): Generator<void, object[]> {
  const kind = describeFile(bytes);
  if (kind) {
    throw new HandsetError('KErrArgument', `This is not a provisioning document in XML. ${kind}`);
  }
  const root = yield* readXml(decodeText(bytes));
  if (root.name !== 'wap-provisioningdoc') {
    throw new HandsetError(
      'KErrArgument',
      'This is not a provisioning document: its root is not wap-provisioningdoc.',
    );
  }

  const accessPoints = characteristics(root, 'NAPDEF');
  const applications = characteristics(root, 'APPLICATION').filter(
    (application) => parm(application, 'APPID')?.toLowerCase() === SUPL_APPLICATION,
  );
  if (applications.length > MAX_HOSTS) {
    const detail = `A provisioning document names at most ${MAX_HOSTS} SUPL servers.`;
    throw new HandsetError('KErrTooBig', detail);
  }

  return applications.map((application) => {
    const napId = parm(application, 'TO-NAPID');
    const accessPoint = accessPoints.find(
      (candidate) => napId !== undefined && parm(candidate, 'NAPID') === napId,
    );
    const fields = {
      ...addressOf(application),
      name: parm(application, 'NAME'),
      providerId: parm(application, 'PROVIDER-ID'),
      iapName: accessPoint && parm(accessPoint, 'NAME'),
    };
    return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
  });
}

function addressOf(application: Element): { address: string; port?: number } {
  const holders = [application, ...characteristics(application, 'APPADDR')];
  const text = holders.map((holder) => parm(holder, 'ADDR')).find(Boolean);
  if (text === undefined) {
    throw new HandsetError('KErrArgument', 'A SUPL application in this document has no ADDR.');
  }
  const [, host, bracketed, suffix] = /^(?:([^:]+)|\[(.+)\])(?::(\d+))?$/.exec(text) ?? [];
  const [portHolder] = characteristics(application, 'PORT');
  const port = (portHolder && parm(portHolder, 'PORTNBR')) ?? suffix;
  return {
    address: host ?? bracketed ?? text,
    port: port === undefined ? undefined : Number(port),
  };
}

function characteristics(parent: Element, type: string): Element[] {
  return descendants(
    parent,
    ({ name, attributes }) => name === 'characteristic' && attributes.type?.toUpperCase() === type,
  );
}

function parm({ children }: Element, wanted: string): string | undefined {
  const found = children.find(
    ({ name, attributes }) => name === 'parm' && attributes.name?.toUpperCase() === wanted,
  );
  return found?.attributes.value?.trim();
}
