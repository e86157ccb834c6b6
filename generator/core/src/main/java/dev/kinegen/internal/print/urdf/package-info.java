/** Writes an arm as a URDF, in numbers, and checks that against the reference. */
@NullMarked
package dev.kinegen.internal.print.urdf;

import org.jspecify.annotations.NullMarked;
