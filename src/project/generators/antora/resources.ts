import path from 'node:path';

/**
 * The file that Antora's `version@component:module:family$name` means, from a file of a module. Only this component's
 * files are at hand, so its name is not checked.
 */
export function fileOfResource(id: string, from: string, usualFamily: string): string | undefined {
  const [, modules, own, folder = ''] = /^((?:.*\/)?modules)\/([^/]+)\/(?:[^/]+\/(.*\/)?)?/.exec(from) ?? [];
  const [, component, module, family = usualFamily, name = ''] =
    /^(?:[^@:$]*@)?(?:(?:([^:$]+):)?([^:$]*):)?(?:(\w+)\$)?(.*)$/s.exec(id) ?? [];
  const inside = name.startsWith('./') ? folder + name : name;
  return modules && path.posix.join(modules, module || (component ? 'ROOT' : (own ?? '')), `${family}s`, inside);
}
