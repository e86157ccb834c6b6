/** Prints a calibration: as a description, and as a page of plots. */
@NullMarked
package dev.kinegen.internal.print.calibration;

import org.jspecify.annotations.NullMarked;
