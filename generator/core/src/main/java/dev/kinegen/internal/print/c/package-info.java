/** Prints an arm as one C header. */
@NullMarked
package dev.kinegen.internal.print.c;

import org.jspecify.annotations.NullMarked;
