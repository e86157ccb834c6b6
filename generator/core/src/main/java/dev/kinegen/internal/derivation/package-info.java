/** The result of the symbolic stage, from which both the code and the equations are made. */
@NullMarked
package dev.kinegen.internal.derivation;

import org.jspecify.annotations.NullMarked;
