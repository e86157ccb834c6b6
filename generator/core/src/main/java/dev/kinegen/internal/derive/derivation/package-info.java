/** The result of the symbolic stage, from which both the code and the equations are made. */
@NullMarked
package dev.kinegen.internal.derive.derivation;

import org.jspecify.annotations.NullMarked;
