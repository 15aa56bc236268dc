// The built-in SLP's own settings, which belong to the server and not to any phone.
import { type Static, Type } from 'typebox';
import { Int, Nullable, optional, Strict, Time } from '../common/schema.js';
import { Position } from '../world/schema.js';
import type { ValueOf } from './asn1/types.js';
import type { LocationId } from './asn1/ulp-cells.js';

export const DEFAULT_ACCURACY = 500;

const place = {
  latitude: Position.properties.latitude,
  longitude: Position.properties.longitude,
  ...optional({
    altitude: Position.properties.altitude,
    accuracy: Int(1, 1_800_000, `Metres. Default ${DEFAULT_ACCURACY}.`),
  }),
};
const Place = Strict(place);
export type Place = Static<typeof Place>;

const Cell = Strict(
  {
    mcc: Int(0, 999),
    mnc: Int(0, 999),
    lac: Type.Optional(Int(0, 65_535, 'Compared only for GSM cells, and only if it is given.')),
    cellId: Int(0, 268_435_455),
    ...place,
  },
  { title: 'Cell' },
);

export const SlpSettings = Strict({
  address: Type.String({
    pattern: '^[A-Za-z0-9.-]{1,255}$',
    description: 'The name in its session ids, and the key of `ver`.',
  }),
  defaultPosition: Nullable(Place),
  cells: Type.Array(Cell, { maxItems: 10_000, description: 'A change replaces the whole table.' }),
  time: Type.Optional(
    Nullable(Time('The time at which its clock stands still for outside clients. null frees it.')),
  ),
});
export type SlpSettings = Static<typeof SlpSettings>;

export const SlpListener = Strict(
  {
    ...SlpSettings.properties,
    ...optional({
      port: Type.Integer(),
      tlsPort: Type.Integer(),
      certificate: Type.String({ description: 'What the TLS port presents, as PEM.' }),
    }),
  },
  { title: 'SlpListener' },
);
export type SlpListener = Static<typeof SlpListener>;

export function findCell(
  { cells }: SlpSettings,
  { cellInfo }: ValueOf<typeof LocationId>,
): Place | undefined {
  const { gsmCell, wcdmaCell } = cellInfo;
  const lte = cellInfo['ver2-CellInfo-extension']?.lteCell?.cellGlobalIdEUTRA;
  const plmn = lte?.['plmn-Identity'];
  const mcc = (gsmCell ?? wcdmaCell)?.refMCC ?? Number(plmn?.mcc?.join(''));
  const mnc = (gsmCell ?? wcdmaCell)?.refMNC ?? Number(plmn?.mnc.join(''));
  const cellId =
    gsmCell?.refCI ?? wcdmaCell?.refUC ?? Number.parseInt(lte?.cellIdentity.slice(0, 7) ?? '', 16);

  return cells.find(
    (cell) =>
      cell.cellId === cellId &&
      cell.mcc === mcc &&
      cell.mnc === mnc &&
      (!gsmCell || (cell.lac ?? gsmCell.refLAC) === gsmCell.refLAC),
  );
}
