/** The description of an arm, and the reader that checks it. */
@NullMarked
package dev.kinegen.internal.input.description;

import org.jspecify.annotations.NullMarked;
