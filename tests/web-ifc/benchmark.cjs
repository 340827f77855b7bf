// usage: node benchmark.cjs TEMPWORKS BRIEF.json FILE.ifc...
// Times `tempworks extract` against web-ifc, each as a whole process. They take turns, so that a busy machine slows both.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const ROUNDS = Number(process.env.ROUNDS ?? 15);
const TARGET = 2;

function milliseconds([command, ...args]) {
  const start = performance.now();
  const done = spawnSync(command, args, { encoding: 'utf8' });
  if (done.status !== 0) throw new Error(`${command} failed: ${done.error ?? done.stderr}`);
  return performance.now() - start;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const [tempworks, brief, ...files] = process.argv.slice(2);
if (files.length === 0) throw new Error('Name the tempworks program, a brief and one or more IFC files.');

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'tempworks-'));
const read = path.join(__dirname, 'read.cjs');
console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}; median of ${ROUNDS} runs\n`);
console.log('| File | MB | TempWorks (ms) | web-ifc (ms) | Times as fast | web-ifc, opening only (ms) |\n|---|---|---|---|---|---|');
try {
  for (const file of files) {
    const commands = [
      [tempworks, 'extract', file, '--brief', brief, '--out', path.join(scratch, 'model.json')],
      [process.execPath, read, file],
      [process.execPath, read, file, '--open-only'],
    ];
    commands.forEach(milliseconds);
    const rounds = Array.from({ length: ROUNDS }, () => commands.map(milliseconds));
    const [ours, theirs, opening] = commands.map((_, i) => median(rounds.map((round) => round[i])));
    const cells = [path.basename(file), (fs.statSync(file).size / 1e6).toFixed(1), ours.toFixed(0), theirs.toFixed(0), (theirs / ours).toFixed(1), opening.toFixed(0)];
    console.log(`| ${cells.join(' | ')} |`);
    if (theirs / ours < TARGET) process.exitCode = 1;
  }
} finally {
  fs.rmSync(scratch, { recursive: true });
}

if (process.exitCode) console.error(`\nTempWorks was less than ${TARGET} times as fast.`);
