import { expect, test } from 'vitest';
import { createDiagnostic, createNote, type Diagnostic } from '../../src/diagnostics/diagnostic.js';
import { verifyDiagnostics } from '../../src/diagnostics/verify/index.js';
import { SourceText } from '../../src/source/source-text.js';

/** Reports "Martlet cannot check X" at every `$X`, with a fix-it that replaces it and a note on the first line. */
function diagnose(source: SourceText): Diagnostic[] {
  return Array.from(source.text.matchAll(/\$(\w+)/g), (match) => {
    const range = { start: match.index, end: match.index + match[0].length };
    const diagnostic = createDiagnostic(source, range, 'unsupported', match[1]);
    diagnostic.fixIts.push({ message: 'replace it', edits: [{ ...range, text: 'ok' }], isAutomatic: false });
    diagnostic.notes.push(createNote(source, { start: 0, end: 0 }, 'see the top'));
    return diagnostic;
  });
}

test.each([
  ['let x = 1', []],
  ['$a // expected-error {{check a}}', []],
  ['$a /* expected-error{{}} */', []],
  ['// expected-error @+1 {{check a}}\r\n$a', []],
  ['$a\n// expected-error@-1:1 {{check a}}', []],
  ['\n$a\n\n// expected-error@2 {{check a}}', []],
  ['$a $a // expected-error 2 {{check a}}', []],
  ['$a $a // expected-error * {{check a}} expected-warning * {{b}}', []],
  ['$ab $c // expected-error {{check}} expected-error {{check ab}}', []],
  ['$a // expected-error {{a}} expected-note {{the top}}', []],
  ['$a // expected-error {{a}} {{1-3=ok}} {{none}}', []],
  ['$a // expected-error {{a}} {{1-2=no}}||{{+0:1-1:3=ok}}', []],
  ['é $a // expected-error@:4 {{a}} {{4-6=ok}}', []],
  ['é $a // expected-error@:3 {{a}} {{3-5=ok}}', []],
  ['// expected-remark * {{any}}', []],
  ['// an unexpected-error and expected-errors are prose', []],
  ['$a // expected-error {{[unsupported]}} {{1-3=ok}}', []],
  ['$a $b // expected-error 2 {{[unsupported]}}', []],
  ['$a $b // expected-error {{[unsupported]}} expected-error {{k a}}', []],
  ['$a // expected-error {{[unsupported]}} expected-note {{[unsupported]}}', ['1 verify-wrong-message']],
  ['$a // expected-error {{unsupported}}', ['1 verify-wrong-message']],
  ['$a // expected-error 2 {{[unsupported]}}', ['1 verify-wrong-count']],
  ['// expected-error {{[unsupported]}}', ['1 verify-missing']],
  ['// expected-error * {{[unsupported]}}', []],
  ['// expected-error * {{[no-such-code]}}', ['1 verify-malformed']],
  ['$a', ['1 verify-unexpected']],
  ['\n// expected-error {{a}}', ['2 verify-missing']],
  ['$a // expected-warning {{a}}', ['1 verify-unexpected', '1 verify-missing']],
  ['$a // expected-error@:2 {{a}}', ['1 verify-unexpected', '1 verify-missing']],
  ['$a // expected-error {{other}}', ['1 verify-wrong-message']],
  ['$a // expected-error 2 {{a}}', ['1 verify-wrong-count']],
  ['$a $a // expected-error {{a}}', ['1 verify-unexpected']],
  ['$a $a // expected-error 2 {{a}} expected-note {{top}}', ['1 verify-unexpected']],
  ['$a // expected-error {{a}} {{1-3=no}}', ['1 verify-wrong-fix-it']],
  ['$a // expected-error {{a}} {{none}}', ['1 verify-wrong-fix-it']],
  ['// expected-error oops', ['1 verify-malformed']],
  ['// expected-error {{open', ['1 verify-malformed']],
  ['// expected-error@-1 {{a}}', ['1 verify-malformed']],
  ['// expected-error 0 {{a}}', ['1 verify-malformed']],
  ['// expected-error {{a}} {{oops}}', ['1 verify-malformed']],
])('%j', (text, expected) => {
  const source = new SourceText('a.swift', text);
  expect(verifyDiagnostics(source, diagnose(source)).map(({ line, code }) => `${line} ${code}`)).toEqual(expected);
});

test.each([
  ['[type-mismatch]', 'the error says something else: Martlet cannot check a [unsupported]'],
  [
    '[unsuported]',
    "cannot read this expectation: no diagnostic has the code 'unsuported'; did you mean 'unsupported'?",
  ],
  ['[constructor]', "cannot read this expectation: no diagnostic has the code 'constructor'"],
])('the wrong code %s is explained', (code, message) => {
  const source = new SourceText('a.swift', `$a // expected-error {{${code}}}`);
  expect(verifyDiagnostics(source, diagnose(source)).map((each) => each.message)).toEqual([message]);
});

test('text that looks like a code matches a message that contains it', () => {
  const source = new SourceText('a.swift', 'x // expected-error {{[item]}}');
  const diagnostic = createDiagnostic(source, { start: 0, end: 1 }, 'not-callable', '[item]');
  expect(verifyDiagnostics(source, [diagnostic])).toEqual([]);
});

test('text leaves a diagnostic to the expectation of its code', () => {
  const source = new SourceText('a.swift', 'x // expected-error {{in scope}} expected-error {{[unknown-name]}}');
  const codes = ['unknown-name', 'unknown-type'] as const;
  const diagnostics = codes.map((code) => createDiagnostic(source, { start: 0, end: 1 }, code, 'x'));
  expect(verifyDiagnostics(source, diagnostics)).toEqual([]);
});

test('diagnostics of other files are left alone', () => {
  expect(verifyDiagnostics(new SourceText('a.swift', ''), diagnose(new SourceText('b.swift', '$a')))).toEqual([]);
});

test.each([
  ['// expected-remark {{never given}}', ['verify-missing']],
  ['é $a // expected-error@:5 {{a}}', ['verify-unexpected', 'verify-missing']],
  ['$a // expected-error-re {{a{{.*}}}}', ['verify-unexpected', 'verify-malformed']],
])('%s fails, as it does for the compiler', (text, codes) => {
  const source = new SourceText('a.swift', text);
  expect(verifyDiagnostics(source, diagnose(source)).map(({ code }) => code)).toEqual(codes);
});
