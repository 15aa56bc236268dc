import { type Static, Type } from 'typebox';
import { Dictionary, Enum, Int, optional, Strict, Text } from '../common/schema.js';
import { BearerType, MethodType } from './bearers.js';
import { attributeSchemas, READ_ONLY, Values } from './method-attributes.js';

export const METHOD_IDS = { first: 1, last: 254 };
export const DESTINATION_IDS = { first: 4097, last: 4351 };
export const LONGEST_NAME = 50;

const MethodId = Int(METHOD_IDS.first, METHOD_IDS.last);
const DestinationId = Int(DESTINATION_IDS.first, DESTINATION_IDS.last);

/** In the order of their Symbian numbers. Setting one of these sets the other to the same number. */
export const PURPOSES = ['unknown', 'internet', 'operator', 'mms', 'intranet'] as const;
export const LOCALISED = ['notLocalised', 'internet', 'wap', 'mms', 'intranet'] as const;

const properties = {
  name: Type.String(),
  purpose: Enum(PURPOSES, {
    description: 'Each belongs to one destination. `internet` makes it the default connection.',
  }),
  localised: Enum(LOCALISED, { description: 'Setting it sets the matching `purpose`.' }),
  highlight: Type.Boolean({ description: 'Only stored.' }),
  hidden: Type.Boolean({ description: 'Only stored. A hidden destination is still listed.' }),
  iconName: Text(1024, 'Only stored.'),
  protectionLevel: Int(0, 3, '0 none, 1 the destination and its methods, 2 itself, 3 its methods.'),
};
const Internet = Type.Boolean({ description: 'The same as the purpose `internet`.' });

export const DestinationRow = Strict({
  id: DestinationId,
  ...properties,
  methodIds: Type.Array(MethodId, { uniqueItems: true }),
  embeddedId: Type.Optional(DestinationId),
});
export type DestinationRow = Static<typeof DestinationRow>;

export const MethodRow = Strict({ id: MethodId, bearerType: MethodType, values: Values });
export type MethodRow = Static<typeof MethodRow>;

export const Link = Strict(
  {
    id: Type.Integer({ description: 'The id of the method, or of an embedded destination.' }),
    index: Type.Integer(),
    priority: Type.Integer({
      description:
        'The index plus 1, or 256 for an entry that always stays last, such as an embedded destination.',
    }),
    bearerType: BearerType,
    name: Type.Optional(Type.String()),
  },
  { title: 'Link', description: 'One entry of a destination.' },
);
export type Link = Static<typeof Link>;

export const Destination = Strict(
  {
    id: DestinationId,
    ...properties,
    internet: Internet,
    connected: Type.Boolean(),
    methods: Type.Array(Link, { description: 'Best first.' }),
  },
  { title: 'Destination' },
);
export type Destination = Static<typeof Destination>;

export const DestinationPatch = Strict(optional({ ...properties, internet: Internet }), {
  title: 'DestinationPatch',
});
export type DestinationPatch = Static<typeof DestinationPatch>;

export const NewDestination = Strict(
  { id: Type.Optional(DestinationId), ...DestinationPatch.properties, name: properties.name },
  { title: 'NewDestination' },
);
export type NewDestination = Static<typeof NewDestination>;

export const ConnectionMethod = Strict(
  {
    id: Type.Integer(),
    bearerType: BearerType,
    name: Type.Optional(Type.String({ description: 'An embedded destination has no name here.' })),
    destinationIds: Type.Array(DestinationId, {
      description: 'The destinations that list this method, if any do.',
    }),
    attributes: Strict(
      { ...optional(READ_ONLY), ...attributeSchemas() },
      { title: 'MethodAttributes' },
    ),
  },
  { title: 'ConnectionMethod' },
);
export type ConnectionMethod = Static<typeof ConnectionMethod>;

export const MethodPatch = Strict(
  optional({
    name: Type.String(),
    attributes: Dictionary(Type.Unknown(), {
      maxProperties: 100,
      description: 'Any MethodAttributes that can be written. An enum may be given by its number.',
    }),
  }),
  { title: 'MethodPatch' },
);
export type MethodPatch = Static<typeof MethodPatch>;

export const NewMethod = Strict(
  {
    bearerType: MethodType,
    ...MethodPatch.properties,
    ...optional({
      id: MethodId,
      destinationId: Type.Integer({
        description: 'The destination to which the new method is added.',
      }),
    }),
  },
  { title: 'NewMethod' },
);
export type NewMethod = Static<typeof NewMethod>;
