/** Hash-consed straight-line programs: what a generated method computes, before it is Java. */
@NullMarked
package dev.kinegen.internal.program;

import org.jspecify.annotations.NullMarked;
