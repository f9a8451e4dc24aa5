import { writeFileSync } from 'node:fs';
import { generated, GENERATED_FILES } from './generated.js';

for (const file of GENERATED_FILES) writeFileSync(file, await generated(file));
