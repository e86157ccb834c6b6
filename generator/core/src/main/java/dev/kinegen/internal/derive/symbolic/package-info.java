/**
 * Multiplies a plan's matrices in Symja. No other package sees Symja, and no user's text reaches
 * it.
 */
@NullMarked
package dev.kinegen.internal.derive.symbolic;

import org.jspecify.annotations.NullMarked;
