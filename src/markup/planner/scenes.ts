// Xamlet draws no 3D. A Viewport3D says so itself, and all that serves only its scene is left out unread.
import { descendants, nameOf, type NodeSyntax, type ObjectSyntax } from '../../syntax/index.js';
import { call, type Plan, value } from '../plan.js';
import { originOf } from '../schema/origin.js';
import { wpfAncestry } from '../wpf/wpf-api.js';

/** Whether it is a mesh, a material, a camera, or an animation of one. */
export function isOfScene({ namespace, name }: ObjectSyntax): boolean {
  const bases = originOf(namespace).kind === 'project' ? [] : wpfAncestry(name);
  return !bases.includes('UIElement') && bases.some((base) => /3D|^(Camera|Material|Quaternion)/.test(base));
}

/** Steps that keep the names in what is left out, so that a storyboard that is aimed at them still runs. */
export function planLeftOut(nodes: readonly NodeSyntax[]): Plan[] {
  const objects = nodes.flatMap((node) => (node.kind === 'object' ? [node, ...descendants(node)] : []));
  const names = objects.flatMap((node) => nameOf(node) ?? []);
  return names.length > 0 ? [call('leftOut', value(names))] : [];
}
