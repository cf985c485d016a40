// Runs every benchmark, even after one has missed a target.
import { spawnSync } from 'node:child_process';

const runs = ['npm run bench:solver', 'npm run build && npm run bench:pages'].map((command) =>
  spawnSync(command, { shell: true, stdio: 'inherit' }),
);
process.exitCode = runs.every(({ status }) => status === 0) ? 0 : 1;
