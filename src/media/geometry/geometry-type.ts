import { ForwardType } from '../../properties/index.js';
import type { Geometry } from './geometry.js';

/** Lets a class have a property that takes a Geometry, and not bring the code for geometry into every application. */
export const geometryType = new ForwardType<Geometry>('Geometry');
