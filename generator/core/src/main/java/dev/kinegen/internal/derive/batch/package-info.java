/** Derives the table of steps from which the runtime computes many poses at once. */
@NullMarked
package dev.kinegen.internal.derive.batch;

import org.jspecify.annotations.NullMarked;
