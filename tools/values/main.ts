// Compares Decimal and the dates and times with .NET's, on COUNT seeded calls for each type, in the time zone of `TZ`:
//   npx tsx tools/values/main.ts SEED COUNT [FILE]
// It needs the .NET SDK. With FILE it also writes each call and .NET's answer there, as test/format reads them.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { answer, comparable } from './calls.js';
import { generateCalls } from './generate.js';

const SHOWN = 12;
const [seed = '1', count = '1000', file] = process.argv.slice(2);
const built = join(tmpdir(), 'xamlet-values');
const project = join(import.meta.dirname, 'oracle');
execFileSync('dotnet', ['build', project, '--artifacts-path', built, '--disable-build-servers', '-v', 'quiet'], {
  stdio: 'inherit',
});

const recorded: string[] = [];
for (const [type, calls] of generateCalls(seed, Number(count))) {
  const answers = execFileSync('dotnet', [join(built, 'bin/Oracle/debug/Oracle.dll')], {
    input: calls.join('\n'),
    encoding: 'utf8',
    maxBuffer: Infinity,
  }).split(/\r?\n/);
  const rows = calls.map((call, at) => [call, comparable(answers[at]!), comparable(answer(call))]);
  const wrong = rows.filter(([, theirs, ours]) => theirs !== ours);
  console.log(`${type}: ${calls.length - wrong.length} of ${calls.length} agree`);
  for (const [call, theirs, ours] of wrong.slice(0, SHOWN)) console.log(`  ${call}  .NET: ${theirs}  Xamlet: ${ours}`);
  if (wrong.length > 0) process.exitCode = 1;
  recorded.push(rows.map(([call, theirs]) => `${call}\t${theirs}\n`).join(''));
}
if (file) writeFileSync(file, recorded.join(''));
