// The further files of tests in C and C++.
import { captured, folderOf, remembered, type SourceFiles } from '../conventions.js';
import { type Related, TEST_FOLDER, TEST_PATH, pathFrom, followImports } from './follow.js';

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*["<]([^">\n]+)/gm;
const NATIVE_RUNNER = /#\s*include\s*["<](?:g(?:test|mock)\/g(?:test|mock)\.h|catch2?[/.]|boost\/test\/)/;
const GTEST_DECLARATION =
  /^[ \t]*(?:(?:TYPED_)?TEST(?:_[FP])?\s*\([^()]*,[^()]*\)[\s\\]*\{|(?:INSTANTIATE|REGISTER)_\w*TEST_\w+\s*\()|\bpublic\s+(?:(?:::)?testing::|\w+(?:Test|Fixture)\b)/m;
/** In test code, any such macro will do, and any class with a base or a `SetUp` may be a fixture. */
const TEST_OR_FIXTURE = /\b(?:\w*TEST\w*|SCENARIO|SetUp)\s*\(|\b(?:class|struct)\s+\w+[\s\w]*:[^:]/;

export function ofNative(sources: SourceFiles): Related {
  const anywhere = remembered((path) => sources.meantBy(path));
  const includesOf: Related = (file) =>
    captured(sources.textOf(file), INCLUDE).flatMap((path) => {
      const near = pathFrom(folderOf(file), path);
      return sources.has(near) ? [near] : anywhere(path);
    });
  const follow = followImports(includesOf, (file) => {
    const text = sources.textOf(file);
    const isTestCode = TEST_FOLDER.test(file) || NATIVE_RUNNER.test(text);
    if (GTEST_DECLARATION.test(text) || (isTestCode && TEST_OR_FIXTURE.test(text))) return 'counts';
    const onlyIncludes = !/[;{]\s*$/m.test(text);
    return isTestCode || TEST_PATH.test(file) || onlyIncludes ? 'leads' : 'product';
  });
  return (file) => includesOf(file).flatMap(follow);
}
