// Small files that use as much of each format as they can, for the fuzzer to damage.
import { encodeUlp } from '../../../src/formats/supl/ulp.js';
import { event, iCal, meeting, vCal } from '../../support/calendar.js';

const observance = (name, start, from, to, month) => [
  `BEGIN:${name}`,
  `DTSTART:${start}`,
  `TZOFFSETFROM:${from}`,
  `TZOFFSETTO:${to}`,
  `RRULE:FREQ=YEARLY;BYMONTH=${month};BYDAY=-1SU`,
  `END:${name}`,
];

export const CALENDARS = {
  'iCalendar with a zone of its own': iCal(
    ['BEGIN:VTIMEZONE', 'TZID:Office'],
    observance('STANDARD', '19701025T040000', '+0300', '+0200', 10),
    observance('DAYLIGHT', '19700329T030000', '+0200', '+0300', 3),
    'END:VTIMEZONE',
    event(
      'UID:series',
      'DTSTART;TZID=Office:20270105T100000',
      'DURATION:PT1H30M',
      'RRULE:FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,TH;WKST=SU;UNTIL=20270601T000000Z',
      'EXDATE;TZID=Office:20270119T100000',
      'RDATE;VALUE=PERIOD:20270110T080000Z/PT2H',
    ),
    event('UID:series', 'RECURRENCE-ID;TZID=Office:20270107T100000', 'DTSTART:20270108T100000Z'),
  ),

  iCalendar: iCal(
    'METHOD:REQUEST',
    event(
      'UID:details',
      'SUMMARY;LANGUAGE=fi:Päivä\\, yö\\n',
      ' folded',
      'DTSTART;TZID="FLE Standard Time":20270131T100000',
      'DTEND;TZID=Europe/Helsinki:20270131T110000',
      'RRULE:FREQ=MONTHLY;BYMONTHDAY=31,-2;BYSETPOS=1;BYHOUR=10;COUNT=12',
      'SEQUENCE:2',
      'PRIORITY:5',
      'CLASS:PRIVATE',
      'STATUS:TENTATIVE',
      'ORGANIZER;CN="Aino, A":mailto:aino@example.com',
      'ATTENDEE;ROLE=CHAIR;PARTSTAT=ACCEPTED;RSVP=TRUE:mailto:eino@example.com',
      'BEGIN:VALARM',
      'TRIGGER;RELATED=END:-PT15M',
      'END:VALARM',
    ),
    event('DTSTART;VALUE=DATE:20280229', 'RRULE:FREQ=YEARLY;BYYEARDAY=60;BYWEEKNO=9'),
    ['BEGIN:VTODO', 'DUE:20270201T120000', 'COMPLETED:20270102T120000Z', 'END:VTODO'],
  ),

  vCalendar: vCal(
    'TZ:+02',
    'DAYLIGHT:TRUE;+03;20270328T030000;20271031T040000;EET;EEST',
    event(
      'UID:old',
      'SUMMARY;ENCODING=QUOTED-PRINTABLE;CHARSET=ISO-8859-1:P=E4iv=',
      '=E4',
      'DESCRIPTION;ENCODING=BASE64:SGVsbG8=',
      '',
      'DTSTART:20270105T100000',
      'DTEND:20270105T110000',
      'RRULE:MP1 1+ TU 2- FR #10',
      'EXDATE:20270202T100000;20270302T100000',
      'AALARM:20270105T094500;PT5M;2;',
      'ATTENDEE;ROLE=OWNER;STATUS=CONFIRMED:Aino <aino@example.com>',
    ),
    event('X-EPOCAGENDAENTRYTYPE:ANNIVERSARY', 'DTSTART:20270301T000000', 'RRULE:YM1 3 #0'),
    event('DTSTART:20270105T100000Z', 'RRULE:W2 MO TH 20271231T000000Z'),
    event('DTSTART:20270131T100000Z', 'RRULE:MD1 1- LD #5'),
  ),

  'calendar JSON': {
    items: [
      meeting({
        id: 'series',
        timeZone: 'Europe/Helsinki',
        alarmTime: '2027-01-04T09:45:00Z',
        repeatRule: { type: 3, interval: 1, daysOfMonth: [{ day: 0, weekNum: 1 }] },
        exDates: ['2027-02-01'],
        attendees: [{ address: 'aino@example.com', role: 'Chair' }],
      }),
      meeting({ id: 'series', originalStartTime: '2027-03-01T10:00:00Z' }),
      { Type: 'ToDo', Id: 7, EndTime: 'Monday, January 4, 2027 10:00:00 am', Priority: 1 },
      { Type: 'Reminder', StartTime: 1_799_056_800_000 },
    ],
  },
};

export const TRACKS = {
  GPX: `<?xml version="1.0" encoding="UTF-8"?>
<gpx><trk><name>A &amp; <![CDATA[B]]></name><trkseg>
<trkpt lat="60.00" lon="179.99"><ele>10</ele><time>2020-05-01T10:00:00Z</time></trkpt>
<trkpt lat="60.01" lon="-179.99"/>
<trkpt lat="60.02" lon="-179.98"><time>2020-05-01T12:02:30.5+02:00</time></trkpt>
</trkseg></trk></gpx>
`,
  KML: `<kml><Placemark><gx:Track>
<when>2020-05-01T10:00:00Z</when><when>2020-05-01T10:01:40Z</when>
<gx:coord>24 60 10</gx:coord>
<gx:coord>24 60.01 30</gx:coord>
</gx:Track>
<LineString><coordinates>24,60,10 24.01,60.01</coordinates></LineString>
</Placemark></kml>
`,
  NMEA: `$GPRMC,235900,A,6000.000,N,02400.000,E,0,0,311299,,
$GPGGA,235900,6000.000,N,02400.000,E,1,08,0.9,10,M,,M,,
$GNGGA,000040.25,6000.600,S,02400.000,W,1,08,0.9,30,M,,M,,
$GPRMC,000130,A,6000.600,N,02400.600,E,0,0,010100,,
$GPRMC,000200,V,,,,,,,010100,,*00
`,
  GeoJSON: {
    type: 'FeatureCollection',
    features: [
      {
        type: 'Feature',
        properties: { coordTimes: [['2020-05-01T10:00:00Z', '2020-05-01T10:01:40Z']] },
        geometry: {
          type: 'MultiLineString',
          coordinates: [
            [
              [24, 60, 10],
              [24, 60.01],
            ],
          ],
        },
      },
    ],
  },
};

export const PROVISIONING = `<?xml version="1.0" encoding="ISO-8859-1"?>
<!DOCTYPE wap-provisioningdoc>
<wap-provisioningdoc>
<characteristic type="NAPDEF"><parm name="NAPID" value="data"/><parm name="NAME" value="WLAN"/></characteristic>
<characteristic type="APPLICATION">
<parm name="APPID" value="ap0004"/>
<parm name="NAME" value="Lab &#228;"/>
<parm name="PROVIDER-ID" value="Operator"/>
<parm name="TO-NAPID" value="data"/>
<characteristic type="APPADDR"><parm name="ADDR" value="slp.test:7275"/>
<characteristic type="PORT"><parm name="PORTNBR" value="7276"/></characteristic>
</characteristic>
</characteristic>
</wap-provisioningdoc>
`;

const init = encodeUlp({
  version: { maj: 2, min: 0, servind: 0 },
  sessionID: { slpSessionID: { sessionID: '0000002a', slpId: { fqdn: 'slp.test' } } },
  message: {
    msSUPLINIT: {
      posMethod: 'agpsSETassisted',
      notification: {
        notificationType: 'notificationOnly',
        encodingType: 'utf8',
        clientName: '4869',
      },
      qoP: { horacc: 10, maxLocAge: 60, delay: 3 },
      sLPMode: 'proxy',
    },
  },
});
const textualHeaders = Buffer.from(
  '\x3bapplication/vnd.omaloc-supl-init\0\xafx-oma-application:ulp.ua\0',
  'latin1',
).toString('hex');

/** Bare, as an SMS, as a WAP push in an SMS, and as a WAP push with textual headers. */
export const INITS = [
  '',
  '0605041c6b23f0',
  '0605040b8423f001060603020312af90',
  `0106${textualHeaders}`,
].map((envelope) => Buffer.concat([Buffer.from(envelope, 'hex'), init]));
