/**
 * Rigid-body dynamics, unrolled: Newton-Euler for torques, composite bodies for the mass matrix.
 */
@NullMarked
package dev.kinegen.internal.derive.dynamics;

import org.jspecify.annotations.NullMarked;
