/** Runs the stages in order, and checks what comes out against the reference. */
@NullMarked
package dev.kinegen.internal.compilation;

import org.jspecify.annotations.NullMarked;
