import { relative } from 'node:path';
import {
  DefaultTheme,
  KindRouter,
  ReflectionKind,
  type Application,
  type NavigationElement,
  type ProjectReflection,
  type Reflection,
} from 'typedoc';
import { LINKED_FILES } from './pages.js';

/** Defines the `rxfid` router and theme, which differ from TypeDoc's own only in how they treat documents. */
export function defineTheme(app: Application, root: string): void {
  /** A page's address follows its file's path, so that it outlives a change of title. */
  class PathRouter extends KindRouter {
    protected override getIdealBaseName(reflection: Reflection): string {
      const path = reflection.isDocument() && reflection.project.files.getReflectionPath(reflection);
      if (!path) return super.getIdealBaseName(reflection).replace('/_rxfid_', '/');
      const name = relative(root, path).replace(/^docs[\\/]|\.md$/g, '');
      return `documents/${name.replace(/\W/g, '-')}`;
    }
  }

  /** Puts the guides at the top of the sidebar, and leaves linked files out of it. */
  class GuidesTheme extends DefaultTheme {
    override buildNavigation(project: ProjectReflection): NavigationElement[] {
      const files = project.documents?.filter(({ frontmatter }) => frontmatter.group === LINKED_FILES) ?? [];
      const hidden = new Set<string | undefined>(files.map((file) => this.router.getFullUrl(file)));
      const items = super.buildNavigation(project).filter(({ path }) => !hidden.has(path));
      const isGuide = ({ kind }: NavigationElement): boolean => kind === ReflectionKind.Document;
      return [...items.filter(isGuide), ...items.filter((item) => !isGuide(item))];
    }
  }

  app.renderer.defineRouter('rxfid', PathRouter);
  app.renderer.defineTheme('rxfid', GuidesTheme);
}
