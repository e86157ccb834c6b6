/** What one build remembers for the next, so that an unchanged arm costs nothing. */
@NullMarked
package dev.kinegen.internal.tasks.index;

import org.jspecify.annotations.NullMarked;
