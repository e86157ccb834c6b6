/**
 * Derives the pose as a sequence of loops over many postures, in a form that the JIT vectorises.
 */
@NullMarked
package dev.kinegen.internal.derive.batch;

import org.jspecify.annotations.NullMarked;
