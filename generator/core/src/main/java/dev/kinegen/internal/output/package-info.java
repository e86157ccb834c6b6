/** Writing files whole or not at all. */
@NullMarked
package dev.kinegen.internal.output;

import org.jspecify.annotations.NullMarked;
