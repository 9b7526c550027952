#!/usr/bin/env node
import { main } from './main.js';

// A failed write is reported by the code that made it, and a closed pipe is no reason to crash.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

void main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
  // OPTIMIZATION: left to itself, Node would wait for V8 to finish optimising code that will never run again.
  if (process.stdout.writableLength + process.stderr.writableLength === 0) process.exit();
});
