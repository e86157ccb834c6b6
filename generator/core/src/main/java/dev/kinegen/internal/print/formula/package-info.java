/** Mathematics as people read it: formulas, their names, and the table as understood. */
@NullMarked
package dev.kinegen.internal.print.formula;

import org.jspecify.annotations.NullMarked;
