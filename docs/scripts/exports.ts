// Reads what a TypeScript module exports, with the parser that Vite ships.
import { readFileSync } from 'node:fs';
import { type ESTree, parseSync } from 'vite';

export interface Export {
  readonly name: string;
  readonly kind: 'function' | 'class' | 'value' | 'type';
  /** A function's parameters by name, with `?` after those that are optional. */
  readonly parameters?: readonly string[];
  /** The names of an interface's own members, and of the types that it extends. */
  readonly members?: readonly string[];
  readonly bases?: readonly string[];
  /** The doc comment as one line, or '' if there is none. */
  readonly doc: string;
}

/** Every export of a module in source order, followed through re-exports to its declaration. */
export function exportsOf(file: URL): Export[] {
  const source = readFileSync(file, 'utf8');
  const { program, comments } = parseSync(file.pathname, source);
  const follow = (path: string) => exportsOf(new URL(path.replace(/\.js$/, '.ts'), file));

  const docBefore = ({ start }: ESTree.Span) => {
    const comment = comments.findLast(({ end }) => end <= start);
    if (!comment?.value.startsWith('*') || source.slice(comment.end, start).trim()) return '';
    return comment.value
      .replace(/^\s*\*/gm, '')
      .replace(/\s+/g, ' ')
      .trim();
  };

  const found = program.body.flatMap((statement): Export[] => {
    if (statement.type === 'ExportAllDeclaration') return follow(statement.source.value);
    if (statement.type !== 'ExportNamedDeclaration') return [];
    if (statement.declaration) return [{ ...declared(statement.declaration), doc: docBefore(statement) }];
    return statement.specifiers.flatMap(({ local, exported }) => {
      const from = statement.source?.value ?? importPath(program, nameOf(local));
      const originals = from ? follow(from).filter(({ name }) => name === nameOf(local)) : [];
      if (originals.length === 0)
        throw new Error(`${file.pathname}: export ${nameOf(local)} where it is declared`);
      return originals.map((original) => ({ ...original, name: nameOf(exported) }));
    });
  });
  // A function's overloads go from the special to the general, so the last with a comment stands for all.
  return found.filter((each) => {
    const overloads = found.filter(({ name }) => name === each.name);
    return each === (overloads.findLast(({ doc }) => doc) ?? overloads[0]);
  });
}

function importPath(program: ESTree.Program, name: string): string | undefined {
  return program.body
    .filter((statement) => statement.type === 'ImportDeclaration')
    .find(({ specifiers }) => specifiers.some(({ local }) => local.name === name))?.source.value;
}

function declared(declaration: ESTree.Declaration): Omit<Export, 'doc'> {
  if (declaration.type === 'VariableDeclaration') {
    const [{ id, init }] = declaration.declarations;
    return init?.type === 'ArrowFunctionExpression'
      ? { name: nameOf(id), kind: 'function', parameters: init.params.map(parameterName) }
      : { name: nameOf(id), kind: 'value' };
  }
  const name = nameOf(declaration.id);
  if ('params' in declaration)
    return { name, kind: 'function', parameters: declaration.params.map(parameterName) };
  if (declaration.type === 'TSInterfaceDeclaration') {
    const members = declaration.body.body.flatMap((member) =>
      'key' in member && !member.computed ? [nameOf(member.key)] : [],
    );
    return { name, kind: 'type', members, bases: declaration.extends.map(baseName) };
  }
  return { name, kind: declaration.type === 'ClassDeclaration' ? 'class' : 'type' };
}

/** The type that an interface extends. Of `Omit<Options, 'size'>` and `Pick<…>`, that is `Options`. */
function baseName({ expression, typeArguments }: ESTree.TSInterfaceHeritage): string {
  const [first] = typeArguments?.params ?? [];
  const isPart = ['Omit', 'Pick'].includes(nameOf(expression)) && first?.type === 'TSTypeReference';
  return nameOf(isPart ? first.typeName : expression);
}

function parameterName(parameter: ESTree.Node): string {
  if (parameter.type === 'AssignmentPattern') return `${parameterName(parameter.left)}?`;
  if (parameter.type === 'RestElement') return `...${parameterName(parameter.argument)}`;
  if (parameter.type === 'Identifier') return parameter.name + (parameter.optional ? '?' : '');
  // A parameter that is taken apart has no name, so the last word of its type stands in: `PngOptions` gives `options`.
  const type = 'typeAnnotation' in parameter ? parameter.typeAnnotation : undefined;
  const reference = type?.type === 'TSTypeAnnotation' ? type.typeAnnotation : undefined;
  if (reference?.type !== 'TSTypeReference') return 'options';
  return nameOf(reference.typeName)
    .replace(/.*(?=[A-Z])/, '')
    .toLowerCase();
}

function nameOf(node: ESTree.Node | null): string {
  if (node?.type !== 'Identifier') throw new Error(`expected a name, and found ${node?.type}`);
  return node.name;
}
