/** An arm as one chain of elementary motions. No later stage knows of conventions or rows. */
@NullMarked
package dev.kinegen.internal.derive.model;

import org.jspecify.annotations.NullMarked;
