import { ctest } from './ctest.js';
import { each } from './each.js';
import { go } from './go.js';
import { gtest } from './gtest.js';
import { jest, playwright, vitest } from './javascript.js';
import { maven } from './maven.js';
import { pytest } from './pytest.js';

export const ADAPTERS = [each, gtest, ctest, pytest, jest, vitest, playwright, go, maven];
