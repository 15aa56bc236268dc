export const INTERNET = 4097;
export const WLAN = 1;
export const PACKET = 2;

export async function addDestination(phone, name, properties = {}) {
  return (await phone.post('destinations', { name, ...properties })).id;
}

export async function addMethod(phone, bearerType, destinationId, attributes) {
  return (await phone.post('connection-methods', { bearerType, destinationId, attributes })).id;
}

export async function entriesOf(phone, destinationId) {
  return (await phone.get(`destinations/${destinationId}`)).methods.map(({ id }) => id);
}

export async function connect(phone, methodId) {
  return (await phone.post('connections', { methodId })).id;
}

export async function attribute(phone, target, name) {
  return (await phone.get(`connmon/${target}/${name}`)).value;
}

export async function setAttribute(phone, target, name, value) {
  return (await phone.put(`connmon/${target}/${name}`, { value })).value;
}

/** The monitor's events since the last call, each as its type followed by its values. */
export async function told(phone, types = '') {
  const events = await phone.events(`channels=connmon&types=${types}`);
  return events.map(({ type, data }) => [type, ...Object.values(data)].join(' ').trim());
}
