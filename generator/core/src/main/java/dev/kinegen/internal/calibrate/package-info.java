/**
 * Fits a description's own lengths and angles to measurements of its tool. Lengths are in metres
 * and angles in radians.
 */
@NullMarked
package dev.kinegen.internal.calibrate;

import org.jspecify.annotations.NullMarked;
