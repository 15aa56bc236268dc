import type { Database } from '../../db/common/database.js';
import { abandonSpace, openSpace, revealSpace, SERVER_SPACE } from '../../db/common/spaces.js';
import type { Scope } from '../../db/common/store.js';
import { addEphemeris, type SkyFile, skyFileStore } from '../../db/sky.js';
import { HandsetError } from '../../domain/common/errors.js';
import { type ByteSource, sourceOf } from '../../domain/common/json.js';
import type { Ephemeris } from '../../domain/sky/ephemeris.js';
import { type Ephemerides, LARGEST_RINEX } from '../../domain/sky/schema.js';
import { packingOf } from '../../formats/common/recognise.js';
import type { RinexFile } from '../../formats/rinex/read.js';
import type { Engine } from '../engine/engine.js';
import { runInSlices } from '../engine/slices.js';
import { withFiles } from '../engine/uploads.js';
import { skyFileOf, useSkyFile } from './sky.js';

const RINEX_FILES = {
  names: /(N\.rnx|\.nav|\.\d\d[nglp])$/i,
  description: 'RINEX navigation file (such as _MN.rnx, .nav or .24n)',
  largest: LARGEST_RINEX,
};

export function getEphemerides(db: Database): Ephemerides {
  const file = skyFileOf(db);
  if (!file) {
    const detail = 'The server has no RINEX file, so its sky is the nominal one.';
    throw new HandsetError('KErrNotFound', detail);
  }
  return file.summary;
}

export function loadEphemerides(engine: Engine, upload: ByteSource): Promise<Ephemerides> {
  // A plain file is read from its spool, piece by piece.
  if (!packingOf(upload.read(0, 4))) {
    return engine.budget.spend(upload.size, () => load(engine, [{ source: upload }]));
  }
  return withFiles(engine.budget, upload, RINEX_FILES, (unpacked) => {
    const files = unpacked.map(({ name, bytes }) => ({ name, source: sourceOf(bytes) }));
    return load(engine, files);
  });
}

async function load(engine: Engine, files: RinexFile[]): Promise<Ephemerides> {
  const { db, runner, sweeper } = engine;
  const { readNavigation } = await import('../../formats/rinex/read.js');
  const { summary, ionosphere, records } = await runInSlices(readNavigation(files));

  const space = await runner.submit({ lane: 'slice' }, () => openSpace(db));
  try {
    await runInSlices(writeRecords({ db, space }, records), (slice) =>
      runner.submit({ lane: 'slice' }, slice),
    );
    await replaceFile(engine, { space, summary, ionosphere });
  } catch (error) {
    sweeper.discard(space);
    throw error;
  }
  return summary;
}

function* writeRecords(scope: Scope, records: Ephemeris[]): Generator<void> {
  for (const record of records) {
    addEphemeris(scope, record);
    yield;
  }
}

export function deleteEphemerides(engine: Engine): Promise<void> {
  return replaceFile(engine, null);
}

function replaceFile({ db, runner, sweeper }: Engine, file: SkyFile | null): Promise<void> {
  return runner.submit({ lane: 'command' }, ({ afterCommit }) => {
    const scope = { db, space: SERVER_SPACE };
    const old = skyFileStore.get(scope);
    skyFileStore.set(scope, file);
    if (file) {
      revealSpace(db, file.space);
    }
    if (old) {
      abandonSpace(db, old.space);
    }
    afterCommit(() => {
      useSkyFile(db, file);
      sweeper.start();
    });
  });
}
