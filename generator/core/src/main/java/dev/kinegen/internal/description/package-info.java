/** The description of an arm, and the reader that checks it. */
@NullMarked
package dev.kinegen.internal.description;

import org.jspecify.annotations.NullMarked;
