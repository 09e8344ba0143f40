import { existsSync } from 'node:fs';
import { InvalidArgumentError, Option } from 'commander';

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

const MOST_JOBS = 256;
const LARGEST_NUMBER = 2 ** 31 - 1;

export function wholeNumber(least: number, most: number = LARGEST_NUMBER): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

export function shard(text: string): Shard {
  const [, index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('It must be I/N with I from 1 to N, such as 2/4.');
}

export interface FileLine {
  readonly file: string;
  readonly line: number;
}

export function fileLine(text: string): FileLine {
  const [, file, line] = /^(.+):([1-9]\d*)$/.exec(text) ?? [];
  if (file) return { file, line: Number(line) };
  throw new InvalidArgumentError('It must be FILE:LINE, such as main.swift:12.');
}

export function grammarOption(): Option {
  const description = "FILE.ohm, FILE.ohm:NAME, 'swift' (the default), 'dex' or 'swift2013'; may be repeated";
  const collect = (spec: string, earlier: readonly string[] = []): string[] => [...earlier, spec];
  return new Option('--grammar <grammar>', description).argParser(collect);
}

export function macrosOption(): Option {
  const collect = (path: string, earlier: readonly string[] = []): string[] => [...earlier, path];
  return new Option('--macros <file>', 'run the macros of this JavaScript module; may be repeated').argParser(collect);
}

export function macroTimeoutOption(): Option {
  const description = 'stop a macro or a rule that does not return in this time (default: 10); 0 is no limit';
  return new Option('--macro-timeout <seconds>', description).argParser(wholeNumber(0, 86_400));
}

export function ruleOption(): Option {
  return new Option('--rule <rule>', "start from this rule, not from the grammar's first");
}

export function ruleNames(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(/[\s,]+/).filter((name) => name !== '')];
}

export function jobsOption(): Option {
  return new Option(
    '-j, --jobs <n>',
    'use this many threads (default: by the cores and the amount of input)',
  ).argParser(wholeNumber(1, MOST_JOBS));
}

/** The first format is the default. */
export function formatOption(...formats: string[]): Option {
  return new Option('--format <format>', 'the form of the output').choices(formats).default(formats[0]);
}

export function seedOption(): Option {
  return new Option('--seed <n>', 'the same seed gives the same sentences').argParser(wholeNumber(0)).default(1);
}

export function extensionOption(): Option {
  return new Option(
    '--extension <extension>',
    'which files of a folder to read (default: .swift; for other languages, all)',
  ).argParser((text) => text.replace(/^\.?/, '.'));
}

export function defineOption(): Option {
  return new Option('-D, --define <flag>', 'set a flag for #if; may be repeated').argParser(compilationFlag);
}

export function interfacesOption(): Option {
  const description = "seek imported modules' .swiftinterface files here; may be repeated";
  const collect = (folder: string, earlier: readonly string[] = []): string[] => [...earlier, folder];
  return new Option('-I, --interfaces <dir>', description).argParser(collect);
}

export function memberImportVisibilityOption(): Option {
  return new Option('--member-import-visibility', 'let a file use only the members of the modules that it imports');
}

export function targetOption(): Option {
  return new Option('--target <platform>', "the platform and its oldest version, such as 'macos14' (default: linux)");
}

export function swiftVersionOption(): Option {
  return new Option('--swift-version <mode>', "the language mode: 4, 4.2, 5 or 6 (default: a package's own, or 5)");
}

export function compilerVersionOption(): Option {
  const description = "check as this release of Swift would (default: a package's tools version, or 6.0.3)";
  return new Option('--compiler-version <version>', description);
}

function compilationFlag(text: string, earlier: readonly string[] = []): string[] {
  if (/^[\p{L}_][\p{L}\p{N}_]*$/u.test(text)) return [...earlier, text];
  throw new InvalidArgumentError('A flag is a name, such as DEBUG, and has no value.');
}

export const ALL_WARNINGS = 'all';
const WARNINGS_AS_ERRORS = '--warnings-as-errors';

export function warningsAsErrorsOption(): Option {
  const description = 'treat all warnings as errors, or those with these comma-separated codes';
  const collect = (text: string, earlier: readonly string[] = []): string[] => [...earlier, ...text.split(',')];
  return new Option(`${WARNINGS_AS_ERRORS} [codes]`, description).argParser(collect);
}

/** Keeps `--warnings-as-errors` from taking the path after it for its codes. */
export function withExplicitCodes(commandLine: readonly string[]): string[] {
  const areCodes = (word: string): boolean => /^[a-z][a-z\d,-]*$/.test(word) && !existsSync(word);
  return commandLine.map((word, index) => {
    const isBare = word === WARNINGS_AS_ERRORS && !areCodes(commandLine[index + 1] ?? '');
    return isBare ? `${word}=${ALL_WARNINGS}` : word;
  });
}
