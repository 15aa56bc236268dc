import { describe, expect, test } from 'vitest';
import {
  CALENDAR,
  changes,
  ENTRIES,
  instances,
  manyEvents,
  meeting,
  starts,
} from '../support/calendar.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const INVALID = 'SErrInvalidServiceArgument';
const DELETE = `${CALENDAR}/delete`;

const at = (day, hour = 10) => `2027-01-${String(day).padStart(2, '0')}T${hour}:00:00Z`;

/** Entry 1 is daily from the 4th to the 8th, and entry 2 moves its instance of the 6th to 14:00. */
async function withChild() {
  const phone = await server.phone();
  const repeatRule = { type: 1, untilDate: at(8) };
  const parent = await phone.post(
    ENTRIES,
    meeting({ summary: 'Daily', location: 'Here', repeatRule, alarmTime: '2027-01-04T09:45:00Z' }),
  );
  const child = await phone.patch(`${ENTRIES}/1`, {
    instanceStartTime: at(6),
    startTime: at(6, 14),
    endTime: at(6, 15),
  });
  await phone.skipEvents();
  return { phone, parent, child };
}

describe('a child', () => {
  test("has its parent's id and properties, and the times of its instance", async () => {
    const { phone, parent } = await withChild();
    const { repeatRule: _rule, ...inherited } = parent;

    expect(
      await phone.patch(`${ENTRIES}/1`, { instanceStartTime: at(7), summary: 'Special' }),
    ).toEqual({
      ...inherited,
      localId: '3',
      summary: 'Special',
      startTime: at(7),
      endTime: at(7, 11),
      alarmTime: '2027-01-07T09:45:00Z',
      originalStartTime: at(7),
    });
    expect(await phone.get(`${ENTRIES}/1`)).toEqual(parent);
    expect(await changes(phone)).toEqual(['Add 3']);
  });

  test('replaces its instance, and later edits reuse it', async () => {
    const { phone } = await withChild();
    for (const [localId, instanceStartTime] of [
      [1, at(6)],
      [1, at(6, 14)],
      [2, undefined],
    ]) {
      const summary = `Through ${localId} at ${instanceStartTime}`;
      expect(
        await phone.patch(`${ENTRIES}/${localId}`, { instanceStartTime, summary }),
      ).toMatchObject({ localId: '2', summary });
    }
    expect(await starts(phone)).toEqual([at(4), at(5), at(6, 14), at(7), at(8)]);
    expect(await changes(phone)).toEqual(['Modify 2', 'Modify 2', 'Modify 2']);
  });

  test('needs an instance of a meeting, and takes no rule', async () => {
    const { phone } = await withChild();
    await phone.patch(`${ENTRIES}/1`, { exDates: [at(5)] });
    await phone.post(ENTRIES, { type: 'Anniversary', startTime: '2027-01-04' });

    for (const instanceStartTime of [at(9), at(7, 11), at(5)]) {
      await phone.refuses(INVALID, 'PATCH', `${ENTRIES}/1`, { instanceStartTime });
    }
    await phone.refuses(INVALID, 'PATCH', `${ENTRIES}/1`, {
      instanceStartTime: at(7),
      repeatRule: { type: 1 },
    });
    await phone.refuses(INVALID, 'PATCH', `${ENTRIES}/2`, { repeatRule: { type: 1 } });
    await phone.refuses(INVALID, 'PATCH', `${ENTRIES}/3`, { instanceStartTime: '2028-01-04' });
  });

  test('shows even if its instance is an exDate', async () => {
    const { phone } = await withChild();
    await phone.patch(`${ENTRIES}/1`, { exDates: [at(6)] });
    expect(await starts(phone, at(6, '00'), at(7, '00'))).toEqual([at(6, 14)]);
  });

  test('goes when rescheduling takes its instance away, and only then', async () => {
    const { phone } = await withChild();
    await phone.patch(`${ENTRIES}/1`, { repeatRule: { type: 1, interval: 2, untilDate: at(8) } });
    expect(await starts(phone)).toEqual([at(4), at(6, 14), at(8)]);

    await phone.patch(`${ENTRIES}/1`, { repeatRule: { type: 1, interval: 4, untilDate: at(8) } });
    expect(await starts(phone)).toEqual([at(4), at(8)]);
    expect(await changes(phone)).toEqual(['Modify 1', 'Delete 2', 'Modify 1']);
  });

  test('leaves its instance removed when it is deleted, and is deleted with its parent', async () => {
    const { phone } = await withChild();
    await phone.delete(`${ENTRIES}/2`);
    expect(await starts(phone)).toEqual([at(4), at(5), at(7), at(8)]);

    await phone.patch(`${ENTRIES}/1`, { instanceStartTime: at(7) });
    await phone.delete(`${ENTRIES}/1`);
    expect(await phone.all(ENTRIES)).toEqual([]);
    expect(await changes(phone)).toEqual(['Delete 2', 'Modify 1', 'Add 3', 'Delete 1', 'Delete 3']);
    await phone.refuses('SErrNotFound', 'DELETE', `${ENTRIES}/1`);
  });
});

describe('deleting many', () => {
  test.each([
    {},
    { deleteAll: false },
    { idList: ['a'], localIdList: ['1'] },
    { deleteAll: true, localIdList: ['1'] },
    { startRange: at(8), endRange: at(4) },
  ])('refuses %j', async (body) => {
    await (await withChild()).phone.refuses(INVALID, 'POST', DELETE, body);
  });

  test('by list skips unknown ids, and deleteAll takes undated to-dos too', async () => {
    const { phone, parent } = await withChild();
    await phone.post(ENTRIES, meeting());
    await phone.post(ENTRIES, { type: 'ToDo' });
    await phone.skipEvents();

    expect(await phone.post(DELETE, { idList: ['unknown', parent.id] })).toEqual({
      deleted: 2,
      modified: 0,
    });
    expect(await phone.post(DELETE, { localIdList: ['3', '77', 'x'] })).toEqual({
      deleted: 1,
      modified: 0,
    });
    expect(await phone.post(DELETE, { deleteAll: true })).toEqual({ deleted: 1, modified: 0 });
    expect(await changes(phone)).toEqual(['Delete 1', 'Delete 2', 'Delete 3', 'Delete 4']);
  });

  test('by range removes instances: single entries and children go, and series gain exDates', async () => {
    const { phone } = await withChild();
    await phone.post(ENTRIES, meeting({ startTime: at(5, 12), endTime: at(5, 13) }));
    await phone.post(ENTRIES, meeting({ startTime: at(7, 10), endTime: at(7, 11) }));
    await phone.post(ENTRIES, { type: 'ToDo' });
    await phone.skipEvents();

    expect(
      await phone.post(DELETE, { startRange: '2027-01-05T10:30:00Z', endRange: at(7) }),
    ).toEqual({ deleted: 2, modified: 1 });
    expect(await phone.all(ENTRIES)).toMatchObject([
      { exDates: [at(5), at(6)] },
      { localId: '4' },
      { localId: '5' },
    ]);
    expect(await changes(phone)).toEqual(['Delete 2', 'Modify 1', 'Delete 3']);
  });

  test('by range is narrowed by a list', async () => {
    const { phone } = await withChild();
    await phone.post(ENTRIES, meeting());
    await phone.post(DELETE, { localIdList: ['3'], startRange: at(1), endRange: at(20) });
    expect(await starts(phone)).toEqual([at(4), at(5), at(6, 14), at(7), at(8)]);
  });

  test('by range takes a series with its last instance, unless it has a child', async () => {
    const { phone } = await withChild();
    await phone.patch(`${ENTRIES}/2`, { startTime: at(20), endTime: at(20, 11) });
    await phone.post(DELETE, { endRange: at(10) });
    expect(await starts(phone)).toEqual([at(20)]);
    expect(await phone.all(ENTRIES)).toHaveLength(2);

    await phone.post(DELETE, { startRange: at(10) });
    expect(await phone.all(ENTRIES)).toEqual([]);
  });

  test.each([{ repeatRule: { type: 1 } }, { rrule: 'FREQ=SECONDLY;COUNT=999999999' }])(
    'by an open range ends the endless %j instead of listing its instances',
    async (rule) => {
      const phone = await server.phone();
      await phone.post(ENTRIES, meeting({ endTime: at(4), ...rule }));
      await phone.post(DELETE, { startRange: '2027-01-04T10:00:01Z' });

      expect(await starts(phone)).toEqual([at(4)]);
      expect(await phone.get(`${ENTRIES}/1`)).not.toHaveProperty('exDates');
    },
  );

  test('by a range with too many instances is refused, and earlier entries stay', async () => {
    const phone = await server.phone();
    await phone.post(`${CALENDAR}/import`, manyEvents(1500));
    await phone.post(ENTRIES, meeting({ rrule: 'FREQ=SECONDLY' }));

    await phone.refuses('KErrOverflow', 'POST', DELETE, {
      startRange: at(5, '00'),
      endRange: at(20),
    });
    expect(await phone.post(DELETE, { deleteAll: true })).toEqual({ deleted: 1501, modified: 0 });
  });
});

describe('listing', () => {
  test('by id gives the parent and then its children, and by localId that entry', async () => {
    const { phone, parent, child } = await withChild();
    await phone.post(ENTRIES, meeting());
    await phone.patch(`${ENTRIES}/1`, { summary: 'Daily' });

    expect(await phone.all(`${ENTRIES}?id=${parent.id}&limit=1`)).toEqual([parent, child]);
    expect(await phone.all(`${ENTRIES}?localId=2&id=ignored`)).toEqual([child]);
    expect(await phone.all(`${ENTRIES}?id=unknown`)).toEqual([]);
    expect(await phone.all(`${ENTRIES}?localId=9`)).toEqual([]);
  });

  test('instances can be filtered by type and by part of the summary', async () => {
    const phone = await server.phone();
    await phone.post(ENTRIES, meeting({ summary: 'Große Ärzte 100%', description: 'dentist' }));
    await phone.post(ENTRIES, { type: 'ToDo', summary: 'Call the DENTIST' });
    const found = async (query) =>
      (await phone.all(`${CALENDAR}/instances?${query}`)).map(({ localId }) => localId);

    expect(await found('type=todo')).toEqual(['2']);
    expect(await found('type=IncludeAll')).toEqual(['1', '2']);
    expect(await found('searchText=dentist')).toEqual(['2']);
    expect(await found('searchText=GROSSE ärzte')).toEqual(['1']);
    expect(await found('searchText=%25')).toEqual(['1']);
    expect(await found('searchText=dentist&type=Meeting')).toEqual([]);
    await phone.refuses(
      INVALID,
      'GET',
      `${CALENDAR}/instances?startRange=${at(5)}&endRange=${at(4)}`,
    );
  });

  test('a range holds its start but not its end, and matches by overlap or by instant', async () => {
    const phone = await server.phone();
    const entries = {
      'ends at the start': meeting({ startTime: at(4, '09'), endTime: at(4, 10) }),
      'covers it': meeting({ startTime: '2020-01-01', endTime: '2030-01-01' }),
      'reaches in': meeting({
        startTime: at(2),
        endTime: '2027-01-04T10:00:01Z',
        status: 'Cancelled',
      }),
      'all day': { type: 'DayEvent', startTime: '2027-01-04' },
      'due at the start': { type: 'ToDo', endTime: at(4, 10) },
      'instant at the start': { type: 'Reminder', startTime: at(4, 10) },
      'instant at the end': { type: 'Reminder', startTime: at(4, 12) },
      undated: { type: 'ToDo' },
    };
    for (const [summary, entry] of Object.entries(entries)) {
      await phone.post(ENTRIES, { ...entry, summary });
    }

    const inRange = await instances(phone, '2027-01-04T12:00:00+02:00', at(4, 12));
    expect(inRange.map(({ summary }) => summary)).toEqual(Object.keys(entries).slice(1, 6));
    expect(await instances(phone)).toHaveLength(8);
    expect((await instances(phone)).at(-1)).toMatchObject({ summary: 'undated' });
  });

  test.each([1, 2, 7])(
    'pages of %i join into one list, by start and then by localId',
    async (limit) => {
      const { phone } = await withChild();
      for (let count = 0; count < 10; count++) {
        const repeatRule = count % 3 === 0 ? { type: 1, untilDate: at(6) } : undefined;
        await phone.post(ENTRIES, count > 7 ? { type: 'ToDo' } : meeting({ repeatRule }));
      }
      const whole = await instances(phone);
      const order = whole.map(
        ({ instanceStartTime = 'undated', localId }) =>
          `${instanceStartTime} ${localId.padStart(2)}`,
      );

      expect(whole).toHaveLength(21);
      expect(order).toEqual(order.toSorted());
      expect(await phone.all(`${CALENDAR}/instances?limit=${limit}`)).toEqual(whole);
    },
  );

  test('a page of very large instances ends early', async () => {
    const phone = await server.phone();
    await phone.post(
      ENTRIES,
      meeting({ description: 'x'.repeat(1_000_000), repeatRule: { type: 1 } }),
    );
    const page = await phone.get(`${CALENDAR}/instances?limit=1000`);
    expect(page.items).toHaveLength(9);
    expect(page.next).not.toBeNull();
  });
});
