/** Prints an arm as one Python module. */
@NullMarked
package dev.kinegen.internal.print.python;

import org.jspecify.annotations.NullMarked;
