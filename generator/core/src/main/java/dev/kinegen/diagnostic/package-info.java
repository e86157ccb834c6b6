/** What kinegen says about its input. */
@NullMarked
package dev.kinegen.diagnostic;

import org.jspecify.annotations.NullMarked;
