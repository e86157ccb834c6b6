/** Mathematics as people read it: formulas, their names, and the table as understood. */
@NullMarked
package dev.kinegen.internal.formula;

import org.jspecify.annotations.NullMarked;
