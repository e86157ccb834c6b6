/** Logs: CSV files with a posture, a point or a pose in each row, read and written as streams. */
@NullMarked
package dev.kinegen.internal.input.log;

import org.jspecify.annotations.NullMarked;
