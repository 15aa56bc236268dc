// `npm start`. npm hands a signal to its shell, and some shells die of it without passing it on,
// so the server also stops when that shell has gone.
const shell = process.ppid;
setInterval(() => process.ppid !== shell && process.emit('SIGTERM'), 250).unref();

await import('../dist/cli.js');
