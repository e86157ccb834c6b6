/** Exact real values, from the description's text to the last constant in the code. */
@NullMarked
package dev.kinegen.internal.exact;

import org.jspecify.annotations.NullMarked;
