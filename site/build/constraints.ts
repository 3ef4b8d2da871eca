import { makeRecursiveVisitor, ReflectionKind, type ProjectReflection, type SomeType } from 'typedoc';

/**
 * The names of the uncommented properties in patterns such as `Event extends { type: string }`. Those only test
 * a type, and are members of nothing that a user meets, so they need no comment.
 */
export function constraintMembers(project: ProjectReflection): string[] {
  const names = new Set<string>();
  const addMembers = (constraint: SomeType | undefined): void => {
    if (constraint?.type !== 'reflection') return;
    for (const member of constraint.declaration.children ?? []) {
      if (!member.hasComment()) names.add(member.getFriendlyFullName());
    }
  };
  const inConditions = makeRecursiveVisitor({ conditional: ({ extendsType }) => addMembers(extendsType) });

  for (const reflection of project.getReflectionsByKind(
    ReflectionKind.TypeParameter | ReflectionKind.TypeAlias,
  )) {
    if (reflection.isTypeParameter()) addMembers(reflection.type);
    else if (reflection.isDeclaration()) reflection.type?.visit(inConditions);
  }
  return [...names];
}
