/** Numbers, vectors, frames and angles whose arithmetic writes a program. */
@NullMarked
package dev.kinegen.internal.program.algebra;

import org.jspecify.annotations.NullMarked;
