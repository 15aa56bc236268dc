// A courier's app that goes on working without a network. It uses only the web platform.
const STOP = { name: 'Kivitie 4', latitude: 60.23, longitude: 24.94, radius: 100 };
const PHOTO_BYTES = 200_000;
const UPLOAD_TIMEOUT = 15_000;
const RETRY_DELAY = 10_000;

function show(id, text) {
  document.getElementById(id).value = text;
}

// Proofs of delivery wait in the outbox until the server has confirmed them.
const outbox = JSON.parse(localStorage.getItem('outbox') ?? '[]');
let isSending = false;

function saveOutbox(problem) {
  localStorage.setItem('outbox', JSON.stringify(outbox));
  const waiting = `${outbox.length} waiting${problem ? ` (${problem})` : ''}`;
  show('outbox', outbox.length === 0 ? 'Empty' : waiting);
}

async function sendOutbox() {
  if (isSending || !navigator.onLine) {
    return;
  }
  isSending = true;
  try {
    while (outbox.length > 0) {
      const reply = await fetch(`/proofs/${outbox[0]}`, {
        method: 'PUT',
        body: new Uint8Array(PHOTO_BYTES),
        signal: AbortSignal.timeout(UPLOAD_TIMEOUT),
      });
      if (!reply.ok) {
        throw new Error(`The server answered ${reply.status}.`);
      }
      outbox.shift();
      saveOutbox();
    }
  } catch (error) {
    saveOutbox(error.name === 'TimeoutError' ? 'no answer' : 'interrupted');
    setTimeout(sendOutbox, RETRY_DELAY);
  } finally {
    isSending = false;
  }
}

function listenToDispatch(delay = 1000) {
  const list = document.getElementById('messages');
  const socket = new WebSocket(`ws://${location.host}/dispatch?after=${list.children.length}`);
  let nextDelay = delay;

  socket.onopen = () => {
    nextDelay = 1000;
    show('dispatch', 'Connected');
  };
  socket.onmessage = ({ data }) => {
    list.append(Object.assign(document.createElement('li'), { textContent: data }));
  };
  socket.onclose = () => {
    show('dispatch', 'Reconnecting');
    setTimeout(() => listenToDispatch(Math.min(2 * nextDelay, 30_000)), nextDelay);
  };
}

function metresTo(place, { latitude, longitude }) {
  const east = (place.longitude - longitude) * Math.cos((latitude * Math.PI) / 180);
  return Math.hypot(east, place.latitude - latitude) * 111_400;
}

function followPosition() {
  const watch = navigator.geolocation.watchPosition(
    ({ coords, timestamp }) => {
      const metres = metresTo(STOP, coords);
      if (metres <= STOP.radius) {
        show('stop', `Arrived at ${STOP.name} at ${new Date(timestamp).toLocaleTimeString()}`);
        navigator.geolocation.clearWatch(watch);
      } else {
        const speed = Math.round(coords.speed * 3.6);
        show('stop', `${(metres / 1000).toFixed(1)} km away at ${speed} km/h`);
      }
    },
    () => show('stop', 'No position'),
  );
}

function showTime() {
  const style = { hour: '2-digit', minute: '2-digit', timeZoneName: 'shortOffset' };
  show('time', new Intl.DateTimeFormat(undefined, style).format());
  setTimeout(showTime, 60_000 - (Date.now() % 60_000));
}

function showNetwork() {
  show('network', navigator.onLine ? 'Online' : 'Offline');
  sendOutbox();
}

document.getElementById('deliver').addEventListener('click', () => {
  outbox.push(Date.now());
  saveOutbox();
  sendOutbox();
});
addEventListener('online', showNetwork);
addEventListener('offline', showNetwork);

saveOutbox();
showNetwork();
showTime();
listenToDispatch();
followPosition();
