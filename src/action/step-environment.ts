// The test command gets the variables that a `run:` step would get. With `id-token: write` those include
// ACTIONS_ID_TOKEN_REQUEST_TOKEN, which opens the cache too, so this is no barrier.
type Environment = Record<string, string | undefined>;

/** GitHub's runner gives these to actions alone. `GITHUB_STATE` is the file that our post step trusts. */
const FOR_ACTIONS_ONLY = /^(ACTIONS_(RUNTIME_(TOKEN|URL)|CACHE_(URL|MODE|SERVICE_V2)|RESULTS_URL)|GITHUB_STATE)$/i;

/** No shell can set a name with a hyphen. It is a misspelt input of ours, such as `github-token`. */
const MISSPELT_INPUT = /^INPUT_.*-/i;

/** `inputs` are the names in action.yml. The user's own variables stay, also `INPUT_VOLTAGE` and `STATE_DIR`. */
export function stepEnvironment(inputs: readonly string[], env: Environment = process.env): Environment {
  const ours = new Set(inputs.map((name) => `INPUT_${name.toUpperCase()}`));
  const isOurs = (name: string): boolean => ours.has(name) || MISSPELT_INPUT.test(name) || FOR_ACTIONS_ONLY.test(name);
  return Object.fromEntries(Object.entries(env).filter(([name]) => !isOurs(name)));
}
