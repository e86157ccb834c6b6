/**
 * Closed-form inverses: recognises an arm's family from its axes, and solves it by geometric
 * subproblems.
 */
@NullMarked
package dev.kinegen.internal.derive.inverse;

import org.jspecify.annotations.NullMarked;
