// Ajv compiles the spec's schema here, ahead of time. Loading Ajv and compiling would take a fifth of a small plan's time.
import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';
import { transform } from 'esbuild';

export const VALIDATOR_FILE = 'schema/validator.cjs';

export async function validatorCode(): Promise<string> {
  // `verbose` gives each error its value and its part of the schema, from which src/spec/shape.ts words the message.
  const ajv = new Ajv({
    allErrors: true,
    verbose: true,
    messages: false,
    allowUnionTypes: true,
    code: { source: true },
  });
  const schema = JSON.parse(readFileSync('schema/testplan.schema.json', 'utf8')) as object;
  const { code } = await transform(standaloneCode(ajv, ajv.compile(schema)), { minify: true, lineLimit: 500 });
  return `// Ajv compiled this file from testplan.schema.json. After you change the schema, run "npm run generate".\n${code}`;
}
