// Fails if a public name of the built package has no doc comment to show on hover, or if a declaration says `any`.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(exports)
  .map((entry) => entry.require?.types)
  .filter((file) => file && !file.includes('*'));
const program = ts.createProgram(entries, {
  strict: true,
  lib: ['lib.es2022.d.ts'],
  types: [],
  module: ts.ModuleKind.Node16,
});
const checker = program.getTypeChecker();
const isOurs = (file) =>
  /(?:^|\/)dist\/types\//.test(file.fileName) && !file.fileName.includes('node_modules');
const faults = new Set();
let checked = 0;

function checkDocs(symbol, name) {
  const declaration = symbol.declarations?.find((candidate) => isOurs(candidate.getSourceFile()));
  const isHidden =
    !declaration ||
    ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  // Members under a symbol or a # are the package's own business.
  if (isHidden || /^(?:__@|#|__#)/.test(symbol.name)) return;
  checked++;
  if (!symbol.getDocumentationComment(checker).length) faults.add(`${name} has no doc comment`);
}

for (const entry of entries) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
  for (const exported of module ? checker.getExportsOfModule(module) : []) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    checkDocs(symbol, exported.name);
    if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) continue;
    const types = [
      checker.getDeclaredTypeOfSymbol(symbol),
      ...(symbol.flags & ts.SymbolFlags.Class ? [checker.getTypeOfSymbol(symbol)] : []),
    ];
    for (const member of types.flatMap((type) => type.getProperties()))
      checkDocs(member, `${exported.name}.${member.name}`);
  }
}

for (const file of program.getSourceFiles().filter(isOurs)) {
  const visit = (node) => {
    if (node.kind === ts.SyntaxKind.AnyKeyword)
      faults.add(`${file.fileName} says any: ${node.parent.getText(file).slice(0, 80)}`);
    ts.forEachChild(node, visit);
  };
  visit(file);
}

console.log([...faults, `${checked} public names checked, ${faults.size} faults.`].join('\n'));
if (faults.size || !checked) process.exitCode = 1;
