import { resolve } from 'node:path';
import ts from 'typescript';

/** What the compiler says of a file that exists only in memory, with the project's settings. */
export function typeErrorsIn(path, text) {
  const file = resolve(path).replaceAll('\\', '/');
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...config.compilerOptions, types: [] },
    '.',
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? text : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  return program
    .getSemanticDiagnostics(program.getSourceFile(file))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}
