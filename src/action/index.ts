import { guardOutput } from '../command/output.js';
import { isPost, post } from './post.js';

if (isPost()) post();
else process.exitCode = await guardOutput((await import('./main.js')).main);

// @actions/cache cannot be cancelled: after a timeout its retries would keep the step alive for minutes.
process.stdout.write('', () => process.exit());
