import { StreamLanguage, type StringStream } from '@codemirror/language';

interface State {
  isInComment: boolean;
}

const TOKENS: readonly (readonly [RegExp, string])[] = [
  [/^\/\/.*/, 'comment'],
  [/^"(?:\\.|[^"\\])*"?/, 'string'],
  [/^--\s*[\p{L}\p{N}_]+/u, 'meta'],
  [/^[\p{L}_][\p{L}\p{N}_]*(?=\s*(?:<[^<>]*>\s*)?(?:\([^()]*\)\s*)?(?:[:+]?=|<:))/u, 'labelName'],
  [/^[\p{L}_][\p{L}\p{N}_]*/u, 'typeName'],
  [/^(?:[:+]?=|<:|\.{2,3}|[|*+?~&#])/, 'keyword'],
];

function token(stream: StringStream, state: State): string | null {
  if (state.isInComment || stream.match('/*')) {
    state.isInComment = !stream.match(/^.*?\*\//);
    if (state.isInComment) stream.skipToEnd();
    return 'comment';
  }
  const found = TOKENS.find(([pattern]) => stream.match(pattern));
  if (!found) stream.next();
  return found?.[1] ?? null;
}

/** Colours for Ohm's notation. */
export const ohm: StreamLanguage<State> = StreamLanguage.define({
  name: 'ohm',
  startState: () => ({ isInComment: false }),
  token,
  languageData: { commentTokens: { line: '//' } },
});
