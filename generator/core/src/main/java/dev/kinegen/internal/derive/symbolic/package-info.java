/**
 * The algebra in Symja: a plan's products, for the code and the equations, and the inverse and the
 * dynamics for readers. No other package sees Symja, and no user's text reaches it.
 */
@NullMarked
package dev.kinegen.internal.derive.symbolic;

import org.jspecify.annotations.NullMarked;
