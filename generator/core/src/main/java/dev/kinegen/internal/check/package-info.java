/** Runs listings, and holds them against the reference before anything is written. */
@NullMarked
package dev.kinegen.internal.check;

import org.jspecify.annotations.NullMarked;
