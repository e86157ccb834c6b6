/** Prints a listing's expressions for any language with the usual infix arithmetic. */
@NullMarked
package dev.kinegen.internal.print.infix;

import org.jspecify.annotations.NullMarked;
