/** An arm as one chain of elementary motions. No later stage knows of conventions or rows. */
@NullMarked
package dev.kinegen.internal.model;

import org.jspecify.annotations.NullMarked;
