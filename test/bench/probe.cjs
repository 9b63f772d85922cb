// Loaded before greenbar-batch. At the end it prints when each message came, and the process's peak memory.

const { writeSync } = require('node:fs');

const messages = [];
const write = process.stderr.write.bind(process.stderr);

process.stderr.write = (text) => {
  messages.push({ text: text.trimEnd(), at: performance.now() });
  return write(text);
};

process.on('exit', () => {
  writeSync(2, `${JSON.stringify({ messages, peak: process.resourceUsage().maxRSS * 1024 })}\n`);
});
