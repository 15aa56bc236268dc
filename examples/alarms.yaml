# yaml-language-server: $schema=../scenario.schema.json
name: A week of calendar alarms, across the start of summer time
device:
  timeZone: Europe/Helsinki
  clock: { mode: manual, now: 2027-03-24T00:00:00Z }
steps:
  - name: import a stand-up at 9:00 on working days, with a day off on Friday
    post: calendars/C:Calendar/import
    file: stand-up.ics
    reply: { imported: 1 }
  - post: calendars/C:Calendar/entries
    body:
      type: Meeting
      summary: Dentist
      startTime: 2027-03-25T15:00:00
      endTime: 2027-03-25T15:30:00
      alarmTime: 2027-03-25T14:00:00

  - advance: 1w
  - expect: { type: alarm, time: 2027-03-24T06:50:00Z, data: { summary: Stand-up } }
  - expect: { type: alarm, time: 2027-03-25T06:50:00Z, data: { summary: Stand-up } }
  - expect: { type: alarm, time: 2027-03-25T12:00:00Z, data: { summary: Dentist } }
  - name: nothing rings on the day off
    expectNone: { type: alarm, time: 2027-03-26T06:50:00Z }
  - name: on Monday it rings an hour earlier by UTC
    expect: { type: alarm, time: 2027-03-29T05:50:00Z }
  - expect: { type: alarm, time: 2027-03-30T05:50:00Z }
  - expectNone: { type: alarm }
