import { Type } from 'typebox';
import { Count, Id, Strict } from '../common/schema.js';
import { defineEvent } from '../events.js';
import { Fix, promptFields, SuplResult } from './schema.js';

const sessionId = Id;
const Ended = Strict({ sessionId, result: SuplResult });

export const suplEvents = {
  userNotified: defineEvent(
    'supl',
    'userNotified',
    'The user is told that the network locates the phone.',
    Strict({ sessionId, ...promptFields }),
  ),
  consentRequested: defineEvent(
    'supl',
    'consentRequested',
    'The user is asked whether a session may go ahead.',
    Strict({ sessionId, ...promptFields }),
  ),
  requestCompleted: defineEvent(
    'supl',
    'requestCompleted',
    'A run or a trigger start is done.',
    Ended,
  ),
  triggerFired: defineEvent(
    'supl',
    'triggerFired',
    'A periodic fix arrived.',
    Strict({ sessionId, fixesLeft: Count(), position: Fix }),
    'Location',
  ),
  triggerMissed: defineEvent(
    'supl',
    'triggerMissed',
    'A periodic fix could not be had. The trigger goes on.',
    Strict({ sessionId, fixesLeft: Count(), detail: Type.String() }),
  ),
  triggerEnded: defineEvent(
    'supl',
    'triggerEnded',
    'A trigger ran out, was stopped or failed.',
    Ended,
  ),
};
