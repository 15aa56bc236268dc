export const identity = (name, template = 'tworows') => ({
  template,
  name,
  identifier: `id-${name}`,
});

export const create = (publisher, name, template) =>
  publisher.post('widgets', identity(name, template));

export const place = (phone, widgetId) => phone.post('home-screen/widgets', { widgetId });
export const takeOff = (phone, id) => phone.delete(`home-screen/widgets/${id}`);
export const tap = (phone, id, slot) => phone.post(`home-screen/widgets/${id}/tap`, { slot });
export const setInFront = (phone, inFront) => phone.patch('home-screen', { inFront });

export async function setItems(publisher, id, items) {
  for (const [name, value] of Object.entries(items)) {
    await publisher.put(`widgets/${id}/items/${encodeURIComponent(name)}`, { value });
  }
}

export async function publish(publisher, id, items = {}) {
  await setItems(publisher, id, items);
  return publisher.post(`widgets/${id}/publish`);
}

/** The slots of each placed widget. */
export async function shown(phone) {
  const { widgets } = await phone.get('home-screen');
  return widgets.map(({ slots }) => slots);
}

/** The events since the last call, each as a line such as "select A text1". */
export async function told(listener) {
  const events = await listener.heard('channels=homeScreen');
  return events.map(({ event, widgetName, itemName }) =>
    [event, widgetName, itemName].filter(Boolean).join(' '),
  );
}

/** A phone on which an app has placed widget 1, named A. Its events so far are skipped. */
export async function phoneWithWidget(server, template) {
  const phone = await server.phone();
  const app = await phone.app();
  await create(app, 'A', template);
  await place(phone, 1);
  await Promise.all([phone.skipEvents(), app.skipEvents()]);
  return { phone, app };
}

export const BLANK = { image1: null, text1: '', text2: '' };
