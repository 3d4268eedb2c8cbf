// Loaded into the server by tests and benchmarks: answers SIGUSR2 with the bytes still in use after garbage collection.
process.on('SIGUSR2', () => {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  process.stderr.write(`${heapUsed + arrayBuffers}\n`);
});
