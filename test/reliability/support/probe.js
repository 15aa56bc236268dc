// Loaded into a server's process. Tells its id, and on each SIGUSR2 the memory that it still holds.
let readings = 0;

console.log(`pid ${process.pid}`);
process.on('SIGUSR2', () => {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external, rss } = process.memoryUsage();
  console.log(`memory ${++readings} ${JSON.stringify({ held: heapUsed + external, rss })}`);
});
