export const SESSION = 'supl/sessions/1';
export const HOME_SLP = 'h-slp.mnc001.mcc001.pub.3gppnetwork.org';

/** A new phone with session 1 open, and its events so far skipped. */
export async function withSession(server, service = '2.0', options = {}) {
  const phone = await server.phone(options);
  await phone.post('supl/sessions', { service });
  return phone;
}

/** The messages of a session, such as "→START" and "←END unspecified". */
export async function ladder(phone, session = SESSION) {
  return (await phone.all(`${session}/trace`)).map(({ direction, message }) => {
    const [[name, body]] = Object.entries(message.message);
    return `${direction === 'sent' ? '→' : '←'}${name.replace('msSUPL', '')} ${body.statusCode ?? ''}`.trim();
  });
}

export async function messagesOf(phone, session = SESSION) {
  return (await phone.all(`${session}/trace`)).map(({ message }) => message);
}

/** Has the phone's only enabled host be a server on this loopback port. */
export async function useServer(phone, port, fields = {}) {
  await phone.patch('slp-hosts/1', { enabled: false });
  const plain = { authMoLr: ['none'], authMtLr: ['none'] };
  return phone.post('slp-hosts', { address: '127.0.0.1', port, ...plain, ...fields });
}

export function portOf(url) {
  return Number(new URL(url).port);
}
