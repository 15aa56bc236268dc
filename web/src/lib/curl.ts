// A request as a command that can be pasted into a POSIX shell.

export interface SentRequest {
  method: string;
  url: string;
  hasToken: boolean;
  /** A JSON body, as sent. */
  json?: string;
  /** The name of the file that is the body, or that the reply was saved to. */
  bodyFile?: string;
  replyFile?: string;
  /** Where the body's `snapshot` was read. It is piped in, being too large for an argument. */
  snapshotUrl?: string;
}

function quote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** curl reads "-" as a standard stream, so a name gets a folder. */
function pathOf(file: string): string {
  return file.startsWith('-') ? `./${file}` : file;
}

/** A command that prints the body: its own fields, and then the snapshot. */
function bodyWithSnapshot({ json = '{}', hasToken }: SentRequest, url: string): string {
  const start = json === '{}' ? '{' : `${json.slice(0, -1)},`;
  const read = curlOf({ method: 'GET', url, hasToken });
  return `{ printf %s ${quote(`${start}"snapshot":`)}; ${read}; printf '}'; }`;
}

export function curlOf(request: SentRequest): string {
  const { method, url, hasToken, json, bodyFile, replyFile, snapshotUrl } = request;
  const impliedMethod = json === undefined && bodyFile === undefined ? 'GET' : 'POST';
  const lines = [`curl -s ${method === impliedMethod ? '' : `-X ${method} `}${quote(url)}`];

  if (hasToken) {
    // The token stays out of what gets pasted into chats and scripts.
    lines.push('-H "Authorization: Bearer $HANDSET_TOKEN"');
  }
  if (snapshotUrl !== undefined) {
    lines.unshift(`${bodyWithSnapshot(request, snapshotUrl)} |`);
    lines.push('--data-binary @-');
  } else if (json !== undefined) {
    lines.push(`-d ${quote(json)}`);
  }
  if (bodyFile !== undefined) {
    lines.push(`--data-binary ${quote(`@${pathOf(bodyFile)}`)}`);
  }
  if (replyFile !== undefined) {
    lines.push(`-o ${quote(pathOf(replyFile))}`);
  }
  return lines.join(' \\\n  ');
}
