import { error, warning } from './entry.js';

export const workbench = {
  'malformed-test': error((reason: string) => `cannot read this test: ${reason}`),
  'no-match': error((rule: string) => `the text does not match '${rule}': no attempt gets past this point`),
  'too-deep-to-follow': error(() => 'this text is nested too deeply to be followed rule by rule'),
  'not-covered': warning(() => 'the grammar does not accept this text, so it adds nothing to the coverage'),
};
