import { Command, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import {
  compilerVersionOption,
  defineOption,
  extensionOption,
  fileLine,
  formatOption,
  grammarOption,
  interfacesOption,
  jobsOption,
  macrosOption,
  macroTimeoutOption,
  memberImportVisibilityOption,
  ruleNames,
  ruleOption,
  seedOption,
  shard,
  swiftVersionOption,
  targetOption,
  warningsAsErrorsOption,
  wholeNumber,
} from './options.js';

const PATHS = "files, folders, or '-' for standard input";

/** What a command does is in `commands/`, and is loaded only when the command is called. */
function lazily<Values extends unknown[]>(
  load: () => Promise<{ run(...values: Values): Promise<void> }>,
): (...values: Values) => Promise<void> {
  return async (...values) => (await load()).run(...values);
}

function parseCommand(): Command {
  return new Command('parse')
    .description('print the syntax tree of each file, and report syntax errors')
    .argument('<path...>', PATHS)
    .addOption(ruleOption())
    .addOption(formatOption('sexp', 'json', 'source'))
    .option('--no-tree', 'only report errors')
    .option('--ranges', "show each node's offsets in S-expressions")
    .addOption(extensionOption())
    .addOption(grammarOption())
    .addOption(
      new Option('--engine <engine>', "'ohm' is the slow reference").choices(['generated', 'ohm']).default('generated'),
    )
    .addOption(jobsOption())
    .action(lazily(() => import('./commands/parse.js')));
}

function checkCommand(): Command {
  return new Command('check')
    .description('type-check the files as one module, or the modules of a package')
    .argument('<path...>', PATHS)
    .option('--each', 'check every file as a module of its own')
    .option('--tests', "check a package's test targets too")
    .option('--release', 'check a package as it is built for release, without the flag DEBUG')
    .option('--no-flow', 'stop after type checking, before the flow analyses')
    .option('--types', 'print the type of every variable and parameter')
    .option('--dump-ast', 'print the tree, with types and the declarations that names refer to')
    .option('--debug-constraints <file:line>', 'print how the expressions on that line are solved', fileLine)
    .option('--verify', 'report only where the diagnostics differ from the expected-… comments')
    .addOption(new Option('--fix', 'apply the fix-its that have one right answer').conflicts('verify'))
    .addOption(formatOption('text', 'llvm', 'json', 'sarif'))
    .addOption(defineOption())
    .addOption(interfacesOption())
    .option('--module-name <name>', "the module's name (default: that of its folder)")
    .addOption(memberImportVisibilityOption())
    .option('--summary', 'say what share of the expressions got a known type, even if no module is unknown')
    .addOption(targetOption())
    .addOption(swiftVersionOption())
    .addOption(compilerVersionOption())
    .addOption(warningsAsErrorsOption())
    .addOption(grammarOption())
    .addOption(macrosOption())
    .addOption(macroTimeoutOption())
    .addOption(jobsOption())
    .action(lazily(() => import('./commands/check.js')));
}

function explainCommand(): Command {
  return new Command('explain')
    .description('print the rule behind a diagnostic code, or list the codes')
    .argument('[code]', "the code in brackets after a message, such as 'type-mismatch'")
    .action(lazily(() => import('./commands/explain.js')));
}

function lspCommand(): Command {
  return (
    new Command('lsp')
      .description('serve an editor over standard input and output, by the Language Server Protocol')
      .addOption(grammarOption())
      .addOption(macrosOption())
      .addOption(macroTimeoutOption())
      .addOption(defineOption())
      .addOption(interfacesOption())
      .addOption(memberImportVisibilityOption())
      .addOption(targetOption())
      .addOption(swiftVersionOption())
      .addOption(compilerVersionOption())
      // Some clients add these two themselves.
      .addOption(new Option('--stdio').hideHelp())
      .addOption(new Option('--clientProcessId <id>').hideHelp())
      .action(lazily(() => import('./commands/lsp.js')))
  );
}

function expandCommand(): Command {
  return new Command('expand')
    .description('print the files of one module as plain Swift, with their dialect and macros expanded')
    .argument('<path...>', PATHS)
    .addOption(formatOption('text', 'json'))
    .addOption(grammarOption())
    .addOption(macrosOption())
    .addOption(macroTimeoutOption())
    .addOption(defineOption())
    .addOption(interfacesOption())
    .addOption(targetOption())
    .action(lazily(() => import('./commands/expand.js')));
}

function diagramCommand(): Command {
  return new Command('diagram')
    .description("draw the grammar's rules as railroad diagrams")
    .addOption(grammarOption())
    .option('--out <dir>', 'write index.html and one SVG for each rule into this folder')
    .option('--rule <rule>', 'draw only this rule, as SVG')
    .addOption(new Option('--raw', 'draw rules exactly as they are written').conflicts(['inline', 'keep']))
    .option('--inline <rules>', 'draw these comma-separated rules inside those that use them', ruleNames)
    .option('--keep <rules>', 'draw these comma-separated rules as boxes', ruleNames)
    .option('--against <grammar>', "draw only what differs from this older grammar, which may be 'git:REV'")
    .option('--width <pixels>', 'the width at which rows wrap (default: 840)', wholeNumber(200, 10_000))
    .action(lazily(() => import('./commands/diagram.js')));
}

function testCommand(): Command {
  return new Command('test')
    .description("run corpus tests, the examples in grammars' comments, and Swift files with expected-… comments")
    .argument('[path...]', "files or folders (default: the folder 'test')")
    .addOption(grammarOption())
    .addOption(macrosOption())
    .addOption(macroTimeoutOption())
    .option('--filter <pattern>', 'run only the tests whose names match this regular expression')
    .option('-u, --update', 'write the actual trees into the corpus files')
    .option('--junit <file>', 'also write the results as JUnit XML')
    .action(lazily(() => import('./commands/test.js')));
}

function diffCommand(): Command {
  return new Command('diff')
    .description('find the code that a change to the grammar rejects, accepts or parses differently')
    .argument('<old>', "the grammar before the change; 'git:REV' is the new grammar's file at that revision")
    .argument('<new>', 'the grammar after the change')
    .argument('[path...]', 'the code to try; without it, inputs are generated')
    .addOption(formatOption('text', 'json', 'html'))
    .addOption(ruleOption())
    .addOption(extensionOption())
    .addOption(
      new Option('--check', 'also report the diagnostics and inferred types that change').conflicts(['shard', 'rule']),
    )
    .addOption(macrosOption())
    .addOption(macroTimeoutOption())
    .option('--shard <i/n>', 'do only the i-th of n parts of the work', shard)
    .addOption(jobsOption())
    .option('--count <n>', 'without a path, how many sentences to generate and vary', wholeNumber(1), 300)
    .addOption(seedOption())
    .action(lazily(() => import('./commands/diff.js')));
}

function coverageCommand(): Command {
  return new Command('coverage')
    .description('list the rules and alternatives that no input reaches')
    .argument('<path...>', `${PATHS}; corpus files and grammars' examples count too`)
    .addOption(grammarOption())
    .addOption(ruleOption())
    .addOption(extensionOption())
    .addOption(formatOption('text', 'json', 'html'))
    .option('--inherited', 'also report the rules that a dialect inherits')
    .addOption(jobsOption())
    .action(lazily(() => import('./commands/coverage.js')));
}

function lintCommand(): Command {
  return new Command('lint')
    .description('find the traps of ordered choice in the grammar')
    .addOption(grammarOption())
    .addOption(ruleOption())
    .addOption(formatOption('text', 'json'))
    .action(lazily(() => import('./commands/lint.js')));
}

function traceCommand(): Command {
  return new Command('trace')
    .description('explain why a text matches the grammar, or why it does not')
    .argument('[file]', "a file, or '-' for standard input")
    .option('-e, --text <text>', 'the text itself, instead of a file')
    .addOption(grammarOption())
    .addOption(ruleOption())
    .option('--lines <n>', 'about how many lines the explanation may take', wholeNumber(1), 40)
    .action(lazily(() => import('./commands/trace.js')));
}

function generateCommand(): Command {
  return new Command('generate')
    .description('print random sentences that the grammar accepts')
    .addOption(grammarOption())
    .addOption(ruleOption())
    .addOption(seedOption())
    .option('--count <n>', 'how many sentences', wholeNumber(1), 10)
    .option('--size <n>', 'about how many tokens a sentence may have beyond the fewest', wholeNumber(0, 200), 16)
    .addOption(formatOption('text', 'json'))
    .action(lazily(() => import('./commands/generate.js')));
}

function compileCommand(): Command {
  return new Command('compile')
    .description('write the grammar as one JavaScript module without imports, and the types of its nodes')
    .addOption(grammarOption())
    .addOption(ruleOption())
    .requiredOption('--out <file>', "the module to write, such as 'parser.js'; its .d.ts goes beside it")
    .action(lazily(() => import('./commands/compile.js')));
}

function playgroundCommand(): Command {
  return new Command('playground')
    .description('edit a grammar, its macros and Swift code side by side in a browser')
    .addOption(
      new Option('--port <port>', 'the port on 127.0.0.1; 0 takes any free one')
        .argParser(wholeNumber(0, 65_535))
        .default(6278)
        .conflicts('out'),
    )
    .option('--out <dir>', 'write the page into this folder as static files, instead of serving it')
    .action(lazily(() => import('./commands/playground.js')));
}

export function createProgram(): Command {
  const program = new Command('martlet').description(manifest.description).version(manifest.version).exitOverride();
  const commands = [
    parseCommand,
    checkCommand,
    explainCommand,
    lspCommand,
    expandCommand,
    diagramCommand,
    testCommand,
    diffCommand,
    coverageCommand,
    lintCommand,
    traceCommand,
    generateCommand,
    compileCommand,

    playgroundCommand,
  ];
  for (const command of commands) program.addCommand(command().copyInheritedSettings(program));
  return program;
}
