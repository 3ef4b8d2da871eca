import { posix } from 'node:path';

const LINK_OUT_OF_PACKAGE = /!?\[([^\]]*)\]\((\.\.\/[^)#\s]*)[^)]*\)/g;

/** A package's README for its tarball. A link to the rest of the repository would be dead there, so it names the file. */
export function standaloneReadme(readme: string, packagePath: string): string {
  return readme.replace(
    LINK_OUT_OF_PACKAGE,
    (_link, text: string, target: string) =>
      `${text} (\`${posix.join(packagePath, target)}\` in the rxfid repository)`,
  );
}
