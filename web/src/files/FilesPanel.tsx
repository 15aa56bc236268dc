import { useState } from 'preact/hooks';
import type { Phone, Schemas } from '../api.js';
import { counted, formatBytes, formatTime } from '../lib/format.js';
import { saveFile } from '../lib/save-file.js';
import { usePhone, useReading } from '../state/hooks.js';
import { Button } from '../ui/Button.js';
import { Card, Empty, Fault } from '../ui/Card.js';
import { FormDialog } from '../ui/Dialog.js';
import { DialogButton } from '../ui/DialogButton.js';
import { Input, type Values } from '../ui/form.js';
import { Icon } from '../ui/Icon.js';

type FileInfo = Schemas['FileInfo'];

const nameOf = (path: string) => path.slice(path.lastIndexOf('\\') + 1);
const folderOf = (path: string) => path.slice(0, path.lastIndexOf('\\') + 1);

async function readFiles(phone: Phone) {
  const [files, usage] = await Promise.all([phone.all('files'), phone.get('files/usage')]);
  return { files, usage };
}

/** Letter case does not tell two folders apart. */
function byFolder(files: FileInfo[]) {
  const folders = new Map<string, { folder: string; files: FileInfo[] }>();
  for (const file of files) {
    const folder = folderOf(file.path);
    const known = folders.get(folder.toUpperCase()) ?? { folder, files: [] };
    known.files.push(file);
    folders.set(folder.toUpperCase(), known);
  }
  return [...folders.values()].sort((a, b) => a.folder.localeCompare(b.folder));
}

function usageText({ files, bytes, maxBytes }: Schemas['FileUsage']): string {
  return `${counted(files, 'file')} · ${formatBytes(bytes)} of ${formatBytes(maxBytes)}`;
}

export function FilesPanel() {
  const { value, fault } = useReading(readFiles);
  const [search, setSearch] = useState('');
  const files = value?.files ?? [];
  const wanted = search.trim().toLowerCase().replaceAll('/', '\\');
  const shown = files.filter(({ path }) => path.toLowerCase().includes(wanted));

  return (
    <Card
      title="Files"
      hint={value && usageText(value.usage)}
      actions={
        <DialogButton icon="upload" dialog={(close) => <Upload onClose={close} />}>
          Upload
        </DialogButton>
      }
    >
      {fault && <Fault>{fault}</Fault>}
      {files.length > 0 && (
        <input
          type="search"
          aria-label="Filter files"
          placeholder="Filter files"
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
      )}
      {byFolder(shown).map(({ folder, files: inside }) => (
        <section key={folder} class="group" aria-label={folder}>
          <h3 class="folder">
            <Icon name="folder" />
            {folder}
          </h3>
          <ul class="items">
            {inside.map((file) => (
              <FileRow key={file.path} file={file} />
            ))}
          </ul>
        </section>
      ))}
      {value && shown.length === 0 && (
        <Empty>
          {files.length === 0
            ? 'The phone has no files. Uploads, widget pictures and the browser’s downloads show here.'
            : 'No file matches.'}
        </Empty>
      )}
    </Card>
  );
}

function FileRow({ file: { path, size, modified } }: { file: FileInfo }) {
  const { live, view } = usePhone();
  const { timeZone } = view.device;
  const name = nameOf(path);
  const query = { path };

  async function download() {
    const bytes = await live.act((phone) => phone.get('files/content', { query }), {
      replyFile: name,
    });
    if (bytes) {
      saveFile(name, bytes);
    }
  }

  const confirm = (close: () => void) => (
    <FormDialog
      title="Delete the file?"
      submit="Delete"
      danger
      onSubmit={() => live.submit((phone) => phone.delete('files/content', { query }))}
      onClose={close}
    >
      <p>
        <strong>{path}</strong> is deleted for good.
      </p>
    </FormDialog>
  );

  return (
    <li>
      <div class="grow">
        {name}
        <p class="hint">
          {formatBytes(size)} · {formatTime(modified, 'date', timeZone)}{' '}
          {formatTime(modified, 'minute', timeZone)}
        </p>
      </div>
      <span class="tools">
        <Button kind="quiet" icon="download" label={`Download ${name}`} onPress={download} />
        <DialogButton kind="quiet" icon="trash" label={`Delete ${name}`} dialog={confirm} />
      </span>
    </li>
  );
}

function Upload({ onClose }: { onClose: () => void }) {
  const { live } = usePhone();

  function upload(values: Values) {
    const folder = values
      .text('folder')
      .trim()
      .replace(/[\\/]$/, '');
    return live.submit(async (phone) => {
      for (const file of values.files('files')) {
        const query = { path: `${folder}\\${file.name}` };
        await phone.put('files/content', { query, body: file });
      }
    });
  }

  return (
    <FormDialog title="Upload files" submit="Upload" onSubmit={upload} onClose={onClose}>
      <Input label="Files to upload" name="files" type="file" multiple required />
      <Input label="Folder on the phone" name="folder" required initial={'C:\\Data'} />
      <p class="hint">A file of the same name in that folder is replaced.</p>
    </FormDialog>
  );
}
