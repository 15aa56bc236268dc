import { timingSafeEqual } from 'node:crypto';
import { findTokenHolder } from '../../db/apps.js';
import type { Database } from '../../db/common/database.js';
import { type Access, invalidToken, requireCapability } from '../../domain/apps.js';
import { HandsetError } from '../../domain/common/errors.js';
import { hashToken } from './service.js';

/** Returns a check that gives an app's token hash, or nothing for the tester, or refuses. */
export function authorizer(db: Database, testerToken: string | undefined) {
  const testerHash = testerToken && Buffer.from(hashToken(testerToken));

  return (
    token: string | undefined,
    { id, access }: { id: string; access: Access },
    deviceId: string,
  ) => {
    if (access === 'public' || (token === undefined && !testerHash)) {
      return undefined;
    }
    if (token === undefined) {
      const detail = 'This server needs a token. Send "Authorization: Bearer TOKEN".';
      throw new HandsetError('KErrPermissionDenied', detail, { status: 401 });
    }

    const tokenHash = hashToken(token);
    if (testerHash && timingSafeEqual(Buffer.from(tokenHash), testerHash)) {
      return undefined;
    }

    const holder = findTokenHolder(db, tokenHash);
    if (!holder) {
      throw invalidToken();
    }
    if (access === 'tester') {
      throw new HandsetError('KErrPermissionDenied', `${id} is for the tester, not for apps.`);
    }
    if (holder.deviceId !== deviceId) {
      throw new HandsetError('KErrPermissionDenied', 'This token is for another device.');
    }
    for (const capability of access) {
      requireCapability(holder, capability, id);
    }
    return tokenHash;
  };
}
